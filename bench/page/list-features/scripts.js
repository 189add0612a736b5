import { createItems } from '../data.js';
import { frames, MOUNT_FRAMES, settle } from '../frames.js';
import { checkRowsAt, VIEW } from '../lists/rows-on-screen.js';
import { createStage } from '../screen.js';

export { scroll } from '../lists/scripts.js';

/** The outline is on screen with its root closed. The plain list starts from nothing. */
export async function open(subject, { count }) {
  const stage = createStage(VIEW.width, VIEW.height);
  const items = createItems(count);
  const outline = subject.mountClosed?.(stage, items);
  await settle();
  return {
    async run() {
      if (outline) outline.view.toggleItem(items[0].id);
      else subject.mount(stage, items);
      await frames(MOUNT_FRAMES);
    },
    verify: () => checkRowsAt(stage, items, 0),
  };
}
