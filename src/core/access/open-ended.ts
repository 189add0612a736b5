import type { LiveSection } from '../../viewport/types.js';

/** Whether a section's length is unknown: it is the last, and there are more pages. */
export function isOpenEnded({ outerBox, viewport }: LiveSection): boolean {
  const { hasNext, sections } = viewport.screen.shownModel;
  return hasNext && outerBox.index === sections.length - 1;
}
