import type { Viewport } from '../viewport/viewport.js';
import { Controller } from './controller.js';

/** The reader is at the end when no more than this is hidden below. */
const NEAR_END = 4;

/** Follows the end of a growing list, for as long as the reader is there. */
export class StickController extends Controller<{ stickToEnd: boolean }> {
  /** True at first, so that a chat opens on its newest message. */
  isAtEnd = true;
  #wasMoved = false;

  viewportWillPlan(viewport: Viewport): void {
    if (viewport.owner) return;
    const { stickToEnd } = this.host;
    viewport.anchorsAtStart = stickToEnd;
    this.#wasMoved ||= viewport.isMoving;
    if (viewport.scrolledBy < 0 || viewport.isMoving) this.isAtEnd = false;
    const follows = stickToEnd && this.isAtEnd;
    viewport.hold = follows ? () => Math.max(viewport.restingOffset(), this.#end()) : undefined;
  }

  passEnded(): void {
    const { root, isShown } = this.engine;
    // The first pixel of a scroll away from the end must not be pulled back.
    if (!isShown || (root.activity.isScrolling && root.scrolledBy <= 0)) return;
    // An app that scrolls to its last item means the end, whatever inset or footer follows.
    const tail = this.#wasMoved ? (root.sections.at(-1)?.box.tailSize ?? 0) : 0;
    this.isAtEnd = root.offset >= this.#end() - this.engine.port.trailing - tail - NEAR_END;
    if (tail && this.isAtEnd && this.host.stickToEnd && !root.isMoving) this.engine.invalidate();
    this.#wasMoved = false;
  }

  #end(): number {
    const { root, port } = this.engine;
    return root.layout.extent + port.trailing - port.size;
  }
}
