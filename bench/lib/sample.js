const PAGE = '<!doctype html><html lang="en"><body style="margin: 0"></body></html>';

/** Runs one scenario once, in a renderer process of its own, and verifies the screen afterwards. */
export async function takeSample(browser, code, { script, parameters }, instrument) {
  const context = await browser.createBrowserContext();
  try {
    const page = await context.newPage();
    const devTools = await page.createCDPSession();
    await page.exposeFunction('movePointer', (x, y) => page.mouse.move(x, y));
    await page.setContent(PAGE);
    // Evaluated, not added as a tag, so that an error while it loads is thrown here.
    await page.evaluate(code);

    await page.evaluate((...args) => window.bench.prepare(...args), script, parameters);
    // The garbage left by making the data is the app's, not the subject's.
    await devTools.send('HeapProfiler.collectGarbage');
    await page.evaluate(
      () => new Promise((resolve) => requestIdleCallback(resolve, { timeout: 1000 })),
    );

    const run = () => page.evaluate(() => window.bench.run());
    const measured = await instrument({ page, devTools, run });
    return { ...measured, ...(await page.evaluate(() => window.bench.verify())) };
  } finally {
    await context.close();
  }
}
