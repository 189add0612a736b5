import { Move, MOVE_MS, type Goal } from '../../viewport/move.js';
import type { Screen, Viewport } from '../../viewport/types.js';

/** The curve 1 - (1 - t)³, as in any other move. */
const EASING = 'cubic-bezier(0.33, 1, 0.67, 1)';

/**
 * Sets the position once and lets the compositor bring the layer after it, which costs no frames
 * of script, but takes sticky headers along.
 */
export class Slide extends Move {
  readonly #screen: Screen;
  #animation: Animation | undefined;

  constructor(goal: Goal, animated: boolean, { port, screen }: Viewport) {
    super(goal, animated, port);
    this.#screen = screen;
  }

  override get trail(): number {
    return this.#animation && this.progress < 1 ? this.distance : 0;
  }

  override stop(): number {
    const done = this.#animation?.effect?.getComputedTiming().progress ?? 1;
    const remaining = this.trail * (1 - done);
    this.#animation?.cancel();
    this.#animation = undefined;
    super.stop();
    return remaining;
  }

  protected override progressAfter(): number {
    return this.#animation ? Number(this.#animation.playState === 'finished') : this.progress;
  }

  protected override approach(target: number): number {
    this.#animation ??= this.#animate();
    return target;
  }

  #animate(): Animation {
    const { distance, port } = this;
    const from = port.axis.horizontal
      ? `${port.rtl ? -distance : distance}px 0`
      : `0 ${distance}px`;
    const timing = { duration: MOVE_MS, easing: EASING };
    const animation = port.dom.layer.animate({ translate: [from, '0 0'] }, timing);
    animation.onfinish = () => this.#screen.invalidate();
    return animation;
  }
}
