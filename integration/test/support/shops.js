import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { freePort } from '../../../scripts/lib/free-port.js';
import { runNode } from '../../../scripts/lib/run.js';
import { integration } from './browser.js';
import { eventually } from './screen.js';

const NEXT = join(integration, 'node_modules/next/dist/bin/next');
const NUXT = join(integration, 'node_modules/nuxt/bin/nuxt.mjs');
const HOST = '127.0.0.1';

const COMMANDS = {
  next: { build: [NEXT, 'build'], start: [NEXT, 'start', '--hostname', HOST] },
  nuxt: { build: [NUXT, 'build', '--logLevel', 'silent'], start: ['.output/server/index.mjs'] },
};

/** Builds a shop for production, and serves it on loopback. */
export async function startShop(name) {
  const PORT = await freePort();
  const env = { ...process.env, HOST, PORT, NEXT_TELEMETRY_DISABLED: '1' };
  const options = { cwd: join(integration, name), env };
  runNode(COMMANDS[name].build, options);
  const server = spawn(process.execPath, COMMANDS[name].start, {
    ...options,
    stdio: ['ignore', 'ignore', 'inherit'],
  });
  const origin = `http://${HOST}:${PORT}`;
  await eventually(
    () =>
      fetch(origin).then(
        ({ ok }) => ok,
        () => false,
      ),
    true,
  );
  return { origin, stop: () => server.kill() };
}
