const SLICE_MS = 8;

/**
 * Runs a generator a few steps at a time, when the page has nothing else to do, or with `isUrgent`
 * between its tasks. Returns a function that stops it.
 */
export function runWhenIdle(view: Window, steps: Iterator<unknown>, isUrgent: boolean): () => void {
  let isStopped = false;
  function work(): void {
    const end = performance.now() + SLICE_MS;
    while (!isStopped && performance.now() < end) isStopped = !!steps.next().done;
    if (!isStopped) wait();
  }
  function wait(): void {
    if (isUrgent || !view.requestIdleCallback) view.setTimeout(work);
    else view.requestIdleCallback(work, { timeout: 1000 });
  }
  wait();
  return () => (isStopped = true);
}
