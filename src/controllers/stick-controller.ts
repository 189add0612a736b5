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
    if (viewport.scrolledBy < 0 || viewport.isMoving) this.isAtEnd = false;
    const follows = stickToEnd && this.isAtEnd;
    viewport.hold = follows ? () => Math.max(viewport.restingOffset(), this.#end()) : undefined;
  }

  passEnded(): void {
    const { root, isShown } = this.engine;
    // The first pixel of a scroll away from the end must not be pulled back.
    if (!isShown || (root.activity.isScrolling && root.scrolledBy <= 0)) return;
    this.isAtEnd = root.offset >= this.#end() - this.engine.port.trailing - NEAR_END;
  }

  #end(): number {
    const { root, port } = this.engine;
    return root.layout.extent + port.trailing - port.size;
  }
}
