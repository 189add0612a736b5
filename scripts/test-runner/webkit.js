import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { WebdriverLauncher } from '@web/test-runner-webdriver';
import { executableFrom, findExecutable } from '../lib/executables.js';
import { freePort } from '../lib/free-port.js';
import { pageCommands } from './page-commands.js';
import { webdriverPage } from './webdriver-page.js';

const HOST = '127.0.0.1';
// Holds the GTK setting that makes scrollbars take up room.
const CONFIG_HOME = fileURLToPath(new URL('webkit-config', import.meta.url));

function findMiniBrowser() {
  const libraries = readdirSync('/usr/lib').map((name) => `/usr/lib/${name}`);
  return ['/usr/libexec', ...libraries]
    .flatMap((directory) => [`${directory}/webkit2gtk-4.1`, `${directory}/webkitgtk-6.0`])
    .map((directory) => `${directory}/MiniBrowser`)
    .find((path) => existsSync(path));
}

/** Starts a process in a group of its own, which ends with this process. */
function spawnUntilExit(command, args, options) {
  const child = spawn(command, args, { detached: true, stdio: 'ignore', ...options });
  process.once('exit', () => {
    if (child.exitCode === null && child.signalCode === null) process.kill(-child.pid);
  });
  return child;
}

/** WebKitGTK has no headless mode. Xvfb picks a free display and writes its number. */
async function startDisplay() {
  const server = spawnUntilExit('Xvfb', ['-displayfd', '1', '-screen', '0', '1920x1400x24'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [number] = await once(server.stdout, 'data', { signal: AbortSignal.timeout(60_000) });
  return `:${String(number).trim()}`;
}

async function startDriver(port) {
  const driver = spawnUntilExit('WebKitWebDriver', [`--host=${HOST}`, `--port=${port}`], {
    // Without a language, WebKit sorts text by code point.
    env: {
      ...process.env,
      LC_ALL: 'en_US.UTF-8',
      DISPLAY: await startDisplay(),
      XDG_CONFIG_HOME: CONFIG_HOME,
    },
  });
  while (!(await fetch(`http://${HOST}:${port}/status`).catch(() => null))) {
    if (driver.exitCode !== null) {
      throw new Error(`WebKitWebDriver exited with ${driver.exitCode}.`);
    }
    await sleep(50);
  }
}

class WebKitLauncher extends WebdriverLauncher {
  // The runner's commands cannot resize or hold a key over WebDriver, but can with any `Page`.
  type = 'puppeteer';
  #page;

  // A local session does not expire, and a heartbeat would cut across the tests' own commands.
  setupHeartbeat() {}

  getPage() {
    return (this.#page ??= webdriverPage(this.driver));
  }
}

export async function createEngine() {
  const hasTools = findExecutable(['WebKitWebDriver']) && findExecutable(['Xvfb']);
  const binary = hasTools && (executableFrom('WEBKIT_PATH') ?? findMiniBrowser());
  if (!binary) {
    throw new Error('No WebKit was found. On Debian, install webkit2gtk-driver and xvfb.');
  }

  // A signal would otherwise end this process with no "exit" event, and leave the others running.
  process.once('SIGTERM', () => process.exit(143));
  const port = await freePort();
  await startDriver(port);

  const launcher = new WebKitLauncher({
    hostname: HOST,
    port,
    capabilities: {
      browserName: 'MiniBrowser',
      'wdio:enforceWebDriverClassic': true,
      'webkitgtk:browserOptions': { binary, args: ['--automation'] },
    },
  });
  return { launcher, commands: pageCommands };
}
