import { runNode } from './lib/run.js';

runNode(['scripts/build.js']);
runNode(['demo/server.js', ...process.argv.slice(2)]);
