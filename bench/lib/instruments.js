// An instrument wraps the timed part of a sample and returns what it measured.

/** Main-thread CPU time, which leaves out time spent waiting for a frame or for a core. */
export async function cpuTime({ devTools, run }) {
  const threadTime = async () => {
    const { metrics } = await devTools.send('Performance.getMetrics');
    return metrics.find(({ name }) => name === 'ThreadTime').value * 1000;
  };
  await devTools.send('Performance.enable');
  const before = await threadTime();
  await run();
  return { cpuMs: (await threadTime()) - before };
}

export async function heldHeap({ devTools, run }) {
  const heapSize = async () => {
    await devTools.send('HeapProfiler.collectGarbage');
    // Typed arrays keep their contents outside the JavaScript heap.
    const { usedSize, backingStorageSize } = await devTools.send('Runtime.getHeapUsage');
    return usedSize + backingStorageSize;
  };
  const before = await heapSize();
  await run();
  const after = await heapSize();
  return { heldMegabytes: (after - before) / 1e6, heapMegabytes: after / 1e6 };
}

export async function trace({ page, run }) {
  await page.tracing.start({
    categories: ['-*', 'devtools.timeline', 'disabled-by-default-devtools.timeline', 'v8.execute'],
  });
  await run();
  return { trace: Buffer.from(await page.tracing.stop()).toString() };
}

export async function cpuProfile({ devTools, run }) {
  await devTools.send('Profiler.enable');
  await devTools.send('Profiler.setSamplingInterval', { interval: 200 });
  await devTools.send('Profiler.start');
  await run();
  return devTools.send('Profiler.stop');
}
