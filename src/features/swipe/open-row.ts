import { create, prefersReducedMotion, windowOf } from '../../viewport/dom.js';
import { Placement } from '../../viewport/placement.js';
import type { LiveCell } from '../../viewport/types.js';
import type { Side, Sides } from './actions-controller.js';
import type { SwipeAction } from './api.js';

const SIDES = ['start', 'end'] as const;
const SLIDE_MS = 220;
/** A swipe is full past this share of the row, and at least this far past the buttons. */
const FULL_SHARE = 0.6;
const FULL_MARGIN = 32;
/** How much of a pull shows on a side with no actions. */
const RESISTANCE = 0.1;

/** A row that is moved aside, with the buttons behind it. Nothing of it stays on the cell. */
export class OpenRow {
  readonly cell: LiveCell;
  readonly tray = create('div', { class: 'tray', role: 'toolbar' });
  /** How far the row is moved: above 0 it shows the actions at the start, and below 0 those at the end. */
  shift = 0;
  /** The side that it rests on, or is sliding to. */
  target: Side | undefined;
  readonly #placement = new Placement(this.tray);
  readonly #boxes: Record<Side, HTMLElement>;
  readonly #widths = { start: 0, end: 0 };
  readonly #actions = new Map<Element, SwipeAction>();
  /** An animation overrides the cell's styles and transitions without touching them. */
  readonly #effect: Animation;
  #summary = '';
  #frame = 0;

  constructor(cell: LiveCell, name: string, sides: Sides) {
    this.cell = cell;
    this.tray.setAttribute('aria-label', name);
    this.#boxes = {
      start: create('div', { class: 'side start' }, this.tray),
      end: create('div', { class: 'side end' }, this.tray),
    };
    this.#effect = cell.element.animate([], { fill: 'both' });
    this.place();
    this.setActions(sides);
  }

  /** In reading order. */
  get buttons(): HTMLElement[] {
    return [...this.tray.querySelectorAll('button')];
  }

  /** The side that shows now. */
  get side(): Side {
    return this.shift > 0 ? 'start' : 'end';
  }

  get isFull(): boolean {
    const width = this.#widths[this.side];
    const least = Math.max(this.#rowWidth * FULL_SHARE, width + FULL_MARGIN);
    return width > 0 && Math.abs(this.shift) > least;
  }

  get #rowWidth(): number {
    return this.cell.frame.crossSize;
  }

  widthOf(side: Side): number {
    return this.#widths[side];
  }

  actionOf(button: Element | null | undefined): SwipeAction | undefined {
    return button ? this.#actions.get(button) : undefined;
  }

  sideOf(button: Element): Side {
    return button.parentNode === this.#boxes.start ? 'start' : 'end';
  }

  /** The button of a side's first action. */
  firstOn(side: Side): HTMLElement | null {
    return this.#boxes[side].querySelector('.first');
  }

  /** Follows the cell's frame. */
  place(): void {
    const { frame, section } = this.cell;
    const { dom, viewport } = section;
    const start = frame.start - dom.origin;
    this.#placement.place(viewport.port, start, frame.cross, frame.size, frame.crossSize);
    if (this.tray.parentNode !== dom.element) dom.items.after(this.tray);
  }

  /** Returns whether they differ from those that it has. */
  setActions(sides: Sides): boolean {
    const summary = JSON.stringify(
      SIDES.map((side) => sides[side].map((it) => [it.action, it.label, !!it.destructive])),
    );
    if (summary === this.#summary) return false;
    this.#summary = summary;
    this.#actions.clear();
    for (const side of SIDES) {
      const box = this.#boxes[side];
      const buttons = sides[side].map((action, index) => this.#createButton(action, !index));
      box.replaceChildren(...(side === 'end' ? buttons.reverse() : buttons));
      box.className = `side ${side} measured`;
      this.#widths[side] = box.offsetWidth;
      box.className = `side ${side}`;
    }
    return true;
  }

  /** Follows a finger. */
  dragTo(shift: number): void {
    this.#stopSliding();
    const hasActions = this.#widths[shift > 0 ? 'start' : 'end'] > 0;
    const limit = this.#rowWidth;
    this.#draw(Math.max(-limit, Math.min(hasActions ? shift : shift * RESISTANCE, limit)));
    this.tray.classList.toggle('full', this.isFull);
  }

  /** With no side it closes. `onArrival` is not called if something else moves the row first. */
  slideTo(side: Side | undefined, onArrival?: () => void): void {
    const view = windowOf(this.tray);
    const from = this.shift;
    const to = side ? this.#widths[side] * (side === 'start' ? 1 : -1) : 0;
    const duration = prefersReducedMotion() ? 0 : SLIDE_MS;
    let began: number | undefined;
    const step = (now: number): void => {
      const progress = duration ? Math.min(1, (now - (began ??= now)) / duration) : 1;
      this.#draw(to + (from - to) * (1 - progress) ** 3);
      if (progress < 1) this.#frame = view.requestAnimationFrame(step);
      else onArrival?.();
    };
    this.#stopSliding();
    this.target = side;
    if (side) this.tray.classList.remove('full');
    this.#frame = view.requestAnimationFrame(step);
  }

  remove(): void {
    this.#stopSliding();
    this.#effect.cancel();
    this.tray.remove();
  }

  #stopSliding(): void {
    windowOf(this.tray).cancelAnimationFrame(this.#frame);
  }

  #draw(shift: number): void {
    const x = this.cell.section.viewport.port.rtl ? -shift : shift;
    // Clipped to its frame, or it would cover its neighbour or the section's inset.
    const look = {
      transform: `translateX(${x}px)`,
      clipPath: `inset(0 ${Math.max(0, x)}px 0 ${Math.max(0, -x)}px)`,
    };
    this.shift = shift;
    (this.#effect.effect as KeyframeEffect).setKeyframes([look, look]);
    this.#boxes.start.style.width = `${Math.max(0, shift)}px`;
    this.#boxes.end.style.width = `${Math.max(0, -shift)}px`;
  }

  #createButton(action: SwipeAction, isFirst: boolean): HTMLElement {
    const own = `swipe-${action.action.replace(/\s+/g, '-')}`;
    const button = create('button', {
      type: 'button',
      tabindex: '-1',
      class: isFirst ? 'first' : '',
      part: `swipe-action ${own}${action.destructive ? ' destructive' : ''}`,
    });
    create('span', {}, button).textContent = action.label;
    this.#actions.set(button, action);
    return button;
  }
}
