// Loads an app over a slow network on a slow phone, and swipes it with a real gesture.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { gzipSync } from 'node:zlib';
import { PNG } from 'pngjs';

const SCREEN = { width: 390, height: 800, isMobile: true, hasTouch: true };
/** Lighthouse's "slow 4G", in bytes a second. */
const SLOW_4G = { download: (1.6 * 2 ** 20) / 8, upload: (750 * 2 ** 10) / 8, latency: 150 };

// Cards cover the screen, so any magenta is a blank.
const PAGE = `<!doctype html><html lang="en"><meta name="viewport" content="width=device-width">
  <link rel="icon" href="data:,"><body style="margin: 0; background: #f0f">
  <div id="app" style="height: 100vh"></div><script src="app.js"></script>`;

async function swipe(devTools, { speed, distances }) {
  for (const distance of distances) {
    await devTools.send('Input.synthesizeScrollGesture', {
      x: SCREEN.width / 2,
      y: SCREEN.height / 2,
      yDistance: -distance,
      speed,
      // The compositor scrolls for it as for a finger, which a headless browser cannot synthesize.
      gestureSourceType: 'mouse',
      preventFling: true,
    });
  }
}

function blankShare(frame) {
  const { data } = PNG.sync.read(Buffer.from(frame, 'base64'));
  let blank = 0;
  for (let i = 0; i < data.length; i += 4) {
    blank += data[i] > 240 && data[i + 1] < 15 && data[i + 2] > 240;
  }
  return blank / (data.length / 4);
}

const scripts = {
  firstCard: async ({ page }) => ({ value: await page.evaluate(() => window.firstCard) }),

  /** Chromium slows a thread by making it spin, so its CPU time would be the same for any work. */
  async scroll({ devTools, instrument, page }, gesture) {
    const busyTime = async () => {
      const { metrics } = await devTools.send('Performance.getMetrics');
      return metrics.find(({ name }) => name === 'TaskDuration').value * 1000;
    };
    await devTools.send('Performance.enable');
    const before = await busyTime();
    const measured = await instrument({ page, devTools, run: () => swipe(devTools, gesture) });
    return { ...measured, value: (await busyTime()) - before };
  },

  /** A script cannot see these frames: the compositor paints them while the main thread is busy. */
  async blank({ devTools }, gesture) {
    const frames = [];
    devTools.on('Page.screencastFrame', ({ data, sessionId }) => {
      frames.push(data);
      devTools.send('Page.screencastFrameAck', { sessionId }).catch(() => {});
    });
    await devTools.send('Page.startScreencast', { format: 'png', maxHeight: SCREEN.height / 4 });
    await swipe(devTools, gesture);
    await devTools.send('Page.stopScreencast');
    if (frames.length < 10) throw new Error(`Only ${frames.length} frames were painted.`);
    return { value: (100 * frames.reduce((sum, it) => sum + blankShare(it), 0)) / frames.length };
  },
};

export async function sampleOnPhone(browser, code, { script, parameters }, instrument) {
  const gzipped = gzipSync(code, { level: 9 });
  const server = createServer(({ url }, response) => {
    if (url === '/') return response.setHeader('content-type', 'text/html').end(PAGE);
    response.setHeader('content-encoding', 'gzip').end(gzipped);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const context = await browser.createBrowserContext();
  try {
    const page = await context.newPage();
    const devTools = await page.createCDPSession();
    await page.setViewport(SCREEN);
    await page.emulateCPUThrottling(4);
    await page.emulateNetworkConditions(SLOW_4G);
    await page.goto(`http://127.0.0.1:${server.address().port}/`);
    await page.evaluate(() => window.firstCard);
    await page.evaluate(() => new Promise((resolve) => requestIdleCallback(resolve)));
    const measured = await scripts[script]({ page, devTools, instrument }, parameters);
    const travel = parameters?.distances.reduce((sum, distance) => sum + distance) ?? 0;
    await page.evaluate((travel) => window.verify(travel), travel);
    return { ...measured, kilobytes: gzipped.length / 1000 };
  } finally {
    await context.close();
    server.close().closeAllConnections();
  }
}
