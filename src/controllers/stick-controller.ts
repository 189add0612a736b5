import type { LiveSection } from '../viewport/live-section.js';
import type { Viewport } from '../viewport/viewport.js';
import { Controller } from './controller.js';

/** The reader is at the end when no more than this is hidden below. */
const NEAR_END = 4;

/** Follows the end of a growing list, for as long as the reader is there. */
export class StickController extends Controller<{ stickToEnd: boolean }> {
  /** True at first, so that a chat opens on its newest message. */
  isAtEnd = true;

  viewportWillPlan(viewport: Viewport): void {
    if (viewport.owner) return;
    const { stickToEnd } = this.host;
    viewport.anchorsAtStart = stickToEnd;
    // An update that leaves none of the messages is another chat, which opens at its end too.
    const hasSurvivor = ({ cells }: LiveSection): boolean =>
      [...cells.keys()].some((item) => item >= 0);
    if (stickToEnd && this.engine.isUpdating && !viewport.sections.some(hasSurvivor)) {
      this.isAtEnd = true;
    }
    if (viewport.scrolledBy < 0 || viewport.isMoving) this.isAtEnd = false;
    const follows = stickToEnd && this.isAtEnd;
    viewport.hold = follows ? () => Math.max(viewport.restingOffset(), this.end()) : undefined;
  }

  passEnded(): void {
    const { root, isShown } = this.engine;
    // The first pixel of a scroll away from the end must not be pulled back.
    if (!isShown || (root.activity.isScrolling && root.scrolledBy <= 0)) return;
    this.isAtEnd = root.offset >= this.end() - this.engine.port.trailing - NEAR_END;
  }

  /** The offset that shows the very end. */
  end(): number {
    const { root, port } = this.engine;
    return root.layout.extent + port.trailing - port.size;
  }
}
