import { setTimeout as sleep } from 'node:timers/promises';
import { chromeLauncher } from '@web/test-runner';
import { chromiumLaunchOptions } from '../lib/chromium.js';
import { pageOf, pageCommands } from './page-commands.js';

const TOUCH_TYPES = { start: 'touchStart', move: 'touchMove', end: 'touchEnd' };
const MEDIA_FEATURES = {
  reducedMotion: 'prefers-reduced-motion',
  colorScheme: 'prefers-color-scheme',
  forcedColors: 'forced-colors',
};
const STEP_MS = 16;

// Emulation and touches last only as long as the DevTools session that began them.
const devToolsSessions = new WeakMap();

async function send(session, method, parameters) {
  const page = pageOf(session);
  if (!devToolsSessions.has(page)) devToolsSessions.set(page, page.createCDPSession());
  return (await devToolsSessions.get(page)).send(method, parameters);
}

async function touch(session, { type, x, y, timestamp }) {
  await send(session, 'Input.dispatchTouchEvent', {
    type: TOUCH_TYPES[type],
    touchPoints: type === 'end' ? [] : [{ x, y }],
    timestamp,
  });
}

async function swipe(session, { path, hold }) {
  // Stamped by hand, so that the speed of the finger does not depend on how busy the machine is.
  const start = Date.now();
  const after = (ms) => (start + ms) / 1000;

  for (const [step, [x, y]] of path.entries()) {
    await touch(session, { type: step ? 'move' : 'start', x, y, timestamp: after(step * STEP_MS) });
  }
  await sleep(hold);
  await touch(session, { type: 'end', timestamp: after(path.length * STEP_MS + hold) });
}

async function setMedia(session, media) {
  const features = Object.entries(MEDIA_FEATURES).map(([key, name]) => ({
    name,
    value: media[key] ?? '',
  }));
  await send(session, 'Emulation.setEmulatedMedia', { features });
}

async function memory(session) {
  const { nodes, jsEventListeners } = await send(session, 'Memory.getDOMCounters');
  const { usedSize } = await send(session, 'Runtime.getHeapUsage');
  return { nodes, listeners: jsEventListeners, heapBytes: usedSize };
}

async function accessibilityTree(session) {
  const { nodes } = await send(session, 'Accessibility.getFullAXTree');
  const nodesById = new Map(nodes.map((node) => [node.nodeId, node]));

  const exposed = (node) => {
    if (!node || node.role?.value === 'InlineTextBox') return [];
    const children = (node.childIds ?? []).flatMap((id) => exposed(nodesById.get(id)));
    if (node.ignored) return children;
    const states = Object.fromEntries(
      node.properties.map(({ name, value }) => [name, value.value]),
    );
    return [{ role: node.role.value, name: node.name?.value ?? '', ...states, children }];
  };
  return exposed(nodes[0])[0];
}

export async function createEngine() {
  return {
    launcher: chromeLauncher({ launchOptions: await chromiumLaunchOptions() }),
    commands: {
      ...pageCommands,
      touch,
      swipe,
      setMedia,
      accessibilityTree,
      memory,
      collectGarbage: (session) => send(session, 'HeapProfiler.collectGarbage'),
      async reset(session) {
        await setMedia(session, {});
        await pageCommands.reset(session);
      },
    },
  };
}
