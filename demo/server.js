import { once } from 'node:events';
import { realpathSync } from 'node:fs';
import { createServer } from 'node:http';
import { fileURLToPath } from 'node:url';
import jsonServer from 'json-server';
import { serveApi } from './server/api.js';
import { serveArt } from './server/art.js';
import { serveFiles } from './server/files.js';

const HOST = '127.0.0.1';
const DEFAULT_PORT = 8000;

/** Serves the demo and its API on loopback. Port 0, the default, takes any free one. */
export async function startServer({ port = 0 } = {}) {
  const app = jsonServer.create().set('json spaces', 0);
  serveApi(app);
  serveArt(app);
  serveFiles(app);

  const server = createServer(app).listen(port, HOST);
  await once(server, 'listening');
  return {
    url: `http://${HOST}:${server.address().port}`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}

async function startOnFreePort(port) {
  try {
    return await startServer({ port });
  } catch (error) {
    if (error.code !== 'EADDRINUSE') throw error;
    console.log(`Port ${port} is in use. Trying ${port + 1}.`);
    return startOnFreePort(port + 1);
  }
}

/** Starts on PORT, or the next free port after it, and prints the address. */
export async function startAndAnnounce() {
  const port = process.env.PORT || String(DEFAULT_PORT);
  try {
    if (!/^\d+$/.test(port) || Number(port) > 65535) throw new Error(`PORT is "${port}"`);
    const { url } = await startOnFreePort(Number(port));
    console.log(`The demo is at ${url}/ (Ctrl+C stops it)`);
  } catch (error) {
    console.error(`The demo could not start: ${error.message}.`);
    console.error('Set PORT to a free port from 1024 to 65535.');
    process.exitCode = 1;
  }
}

if (process.argv[1] && realpathSync(process.argv[1]) === fileURLToPath(import.meta.url)) {
  await startAndAnnounce();
}
