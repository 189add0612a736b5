const SLICE_MS = 12;
/** Reading a file fills the heap, so its slices leave room for a pause to collect garbage. */
const FILE_SLICE_MS = 6;

/** Long work that yields wherever it can be paused, with how far it is (0 to 1) if it knows. */
export type Work<Result> = Generator<number | void, Result, void>;

/** Works for about as long as a frame can spare. */
export function runSlice<Result>(
  work: Work<Result>,
  milliseconds = SLICE_MS,
): IteratorResult<number | void, Result> {
  const deadline = performance.now() + milliseconds;
  let step = work.next();
  while (!step.done && performance.now() < deadline) step = work.next();
  return step;
}

/** Lets the browser paint and take input. Unlike a timer, it is not slowed in a hidden tab. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => {
      port1.close();
      resolve();
    };
    port2.postMessage(undefined);
  });
}

export async function runInSlices<Result>(
  work: Work<Result>,
  signal: AbortSignal,
  onProgress?: (share: number) => void,
): Promise<Result> {
  for (;;) {
    signal.throwIfAborted();
    const step = runSlice(work, FILE_SLICE_MS);
    if (step.done) return step.value;
    if (typeof step.value === 'number') onProgress?.(step.value);
    await nextTask();
  }
}
