/** Resolves just after the next paint, ahead of any task that a library has queued. */
export function nextPaint() {
  return new Promise((resolve) => {
    requestAnimationFrame(() => window.scheduler.postTask(resolve, { priority: 'user-blocking' }));
  });
}

export async function frames(count) {
  for (let frame = 0; frame < count; frame++) await nextPaint();
}

export const MOUNT_FRAMES = 12;

/** Waits until a mounted subject has finished its start-up work. */
export const settle = () => frames(20);
