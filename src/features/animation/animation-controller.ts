import { css } from '@lit/reactive-element/css-tag.js';
import { Controller } from '../../core/controller.js';
import type { Collection, ModelChange } from '../../core/feature.js';
import { VERTICAL } from '../../layout/axis.js';
import type { PooledElement } from '../../viewport/cell-pool.js';
import { create, prefersReducedMotion, scaleOf } from '../../viewport/dom.js';
import type { LiveCell } from '../../viewport/types.js';

const DURATION_MS = 300;
const EASING = 'cubic-bezier(0.2, 0, 0, 1)';

interface Look {
  box: DOMRect;
  opacity: string;
  wasVisible: boolean;
}

/**
 * Animates a model change from how the cells looked before it. Cells are always laid out at their
 * final place, so an interruption only has to start from wherever they appear to be.
 */
export class AnimationController extends Controller {
  readonly phase = 'animation';
  /** Overrides the `animated` property for the change that is waiting. */
  #animatesNext: boolean | undefined;
  #before: Map<LiveCell, Look> | undefined;
  readonly #running = new Map<LiveCell, Animation>();
  /** Elements of deleted items, which fade out before they are discarded. */
  readonly #leaving = new Map<PooledElement, Animation>();
  readonly #leavingLayer: HTMLElement;

  constructor(collection: Collection) {
    super(collection);
    this.#leavingLayer = create('div', { class: 'leaving', inert: '' }, collection.dom.frame);
  }

  get #cells(): LiveCell[] {
    const { cells, sections } = this.collection;
    return [...cells, ...sections.flatMap(({ background }) => background.cell ?? [])];
  }

  async applySnapshot({ animated }: { animated?: boolean } = {}): Promise<void> {
    const { collection } = this;
    this.#animatesNext = animated;
    collection.setModel(collection.newestModel, 'touch');
    await collection.whenSettled();
    const animations = [...this.#running.values(), ...this.#leaving.values()];
    await Promise.allSettled(animations.map((animation) => animation.finished));
  }

  override hostDisconnected(): void {
    this.#stopAll();
  }

  modelChanged(change: ModelChange): void {
    if (change === 'reload' || change === 'drop' || change === 'range') this.#animatesNext = false;
  }

  modelWillShow(): void {
    const cells = this.#cells;
    const isAnimated = this.#animatesNext ?? this.host.animated;
    if (!isAnimated || prefersReducedMotion() || this.host.ownerDocument.hidden) {
      return this.#stopAll();
    }
    // The first content of a view is not a change.
    if (this.#before || !this.collection.shownModel.sections.length) return;
    this.#before = new Map();
    for (const cell of cells) {
      const { element, isVisible } = cell;
      const { opacity } = getComputedStyle(element);
      this.#before.set(cell, {
        box: element.getBoundingClientRect(),
        opacity,
        wasVisible: isVisible,
      });
    }
    for (const cell of this.#running.keys()) this.#stop(cell);
  }

  cellReleased(cell: LiveCell): void {
    this.#stop(cell);
  }

  passEnded(): void {
    const before = this.#before;
    this.#before = this.#animatesNext = undefined;
    if (!before) return;
    const cells = this.#cells.filter((cell) => cell.isVisible || before.get(cell)?.wasVisible);
    const scale = scaleOf(this.collection.dom.frame);
    // All reads come before the first write.
    const starts = cells.map((cell) => startOf(cell, before.get(cell), scale));
    const timing = this.#timing();
    cells.forEach((cell, i) => {
      const start = starts[i];
      if (!start) return;
      const animation = cell.element.animate([{ ...start, offset: 0 }], timing);
      this.#running.set(cell, animation);
      const follower = cell.pooled.separator?.animate([{ ...start, offset: 0 }], timing);
      animation.oncancel = () => follower?.cancel();
      animation.onfinish = () => this.#running.get(cell) === animation && this.#stop(cell);
    });
  }

  /** Fades a deleted item's element out. */
  keepsElement(cell: LiveCell): true | undefined {
    const look = this.#before?.get(cell);
    const { pooled, element } = cell;
    // An authored child that left the model has left the page too.
    if (!look?.wasVisible || pooled.isAuthored) return undefined;
    const { frame } = this.collection.dom;
    const origin = frame.getBoundingClientRect();
    const scale = scaleOf(frame, origin);
    const { top, left, width, height } = look.box;
    const box = [top - origin.top, left - origin.left, height, width].map(
      (length) => length / scale,
    );
    pooled.placement.place({ axis: VERTICAL, rtl: false }, box[0], box[1], box[2], box[3]);
    const timing = { ...this.#timing(), fill: 'forwards' as const };
    const animation = element.animate({ opacity: [look.opacity, '0'] }, timing);
    const discard = (): void => this.#discard(pooled);
    animation.finished.then(discard, discard);
    this.#leaving.set(pooled, animation);
    // Behind the other cells, it would be behind its section's background too.
    this.#leavingLayer.classList.toggle(
      'over',
      this.#cells.some(({ kind }) => kind === 'background'),
    );
    this.#leavingLayer.append(pooled.slot);
    return true;
  }

  #timing(): KeyframeAnimationOptions {
    const text = getComputedStyle(this.host).getPropertyValue('--ss-animation-duration').trim();
    const duration = parseFloat(text) * (text.endsWith('ms') ? 1 : 1000);
    return { duration: duration >= 0 ? duration : DURATION_MS, easing: EASING };
  }

  #stop(cell: LiveCell): void {
    this.#running.get(cell)?.cancel();
    this.#running.delete(cell);
  }

  #discard(pooled: PooledElement): void {
    this.#leaving.get(pooled)?.finish();
    if (this.#leaving.delete(pooled)) this.collection.discard(pooled);
  }

  #stopAll(): void {
    for (const cell of this.#running.keys()) this.#stop(cell);
    for (const pooled of this.#leaving.keys()) this.#discard(pooled);
  }
}

function startOf(
  { element, kind }: LiveCell,
  look: Look | undefined,
  scale: number,
): Keyframe | undefined {
  if (!look) return { opacity: 0 };
  const box = element.getBoundingClientRect();
  const x = (look.box.left - box.left) / scale;
  const y = (look.box.top - box.top) / scale;
  const hasMoved = Math.abs(x) + Math.abs(y) >= 0.5;
  const isFading = look.opacity !== getComputedStyle(element).opacity;
  const start = { translate: `${x}px ${y}px`, opacity: look.opacity };
  if (kind === 'background' && look.box.height !== box.height) {
    return { ...start, height: `${look.box.height / scale}px` };
  }
  return hasMoved || isFading ? start : undefined;
}

export const animationStyles = css`
  .leaving {
    position: absolute;
    inset: 0;
    z-index: -1;
    overflow: hidden;
  }
  .leaving.over {
    z-index: 1;
  }
`;
