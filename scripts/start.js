import { runNode } from './lib/run.js';

runNode(['scripts/build.js']);

// Imported after the build, which installs what the server needs.
const { startAndAnnounce } = await import('../demo/server.js');
await startAndAnnounce();
