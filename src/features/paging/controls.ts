import type { Labels } from '../../core/api.js';
import type { Collection } from '../../core/feature.js';
import { clamp } from '../../layout/math.js';
import { create, setAttribute } from '../../viewport/dom.js';
import type { Viewport } from '../../viewport/types.js';
import type { AutoRollingController } from './auto-rolling-controller.js';
import type { Pager } from './pager.js';

/** With more places to rest at, the dots show those around the current one, beside a counter. */
const MOST_DOTS = 9;

type Icon = 'previous' | 'next' | 'play' | 'pause';

/** The pause, previous and next buttons and the page dots of one carousel. */
export class Controls {
  readonly #pager: Pager;
  readonly #host: Collection['host'];
  readonly #rolling: AutoRollingController;
  readonly #element = create('div', { class: 'controls', part: 'controls' });
  readonly #icons = new Map<Icon, HTMLElement>();
  readonly #pause: HTMLElement;
  readonly #previous: HTMLElement;
  readonly #next: HTMLElement;
  readonly #dots: HTMLElement;
  readonly #counter: HTMLElement;
  readonly #dotButtons: HTMLElement[] = [];
  #firstDot = 0;

  constructor(
    pager: Pager,
    viewport: Viewport,
    host: Collection['host'],
    rolling: AutoRollingController,
  ) {
    this.#pager = pager;
    this.#host = host;
    this.#rolling = rolling;
    const button = (name: string, icons: Icon[], onClick: () => unknown): HTMLElement => {
      const attributes = { type: 'button', class: `control ${name}`, part: `control ${name}` };
      const element = create('button', attributes, this.#element);
      element.addEventListener('click', onClick);
      for (const icon of icons) this.#icons.set(icon, createIcon(icon, host, viewport, element));
      return element;
    };
    // The pause button comes first, so that it is reached before anything that moves.
    this.#pause = button('pause', ['play', 'pause'], () => rolling.togglePause(pager));
    this.#previous = button('previous', ['previous'], () => pager.turn(-1));
    this.#next = button('next', ['next'], () => pager.turn(1));
    this.#dots = create('div', { class: 'dots', part: 'dots' }, this.#element);
    this.#counter = create(
      'span',
      { class: 'counter', part: 'counter', 'aria-hidden': 'true' },
      this.#dots,
    );
    viewport.port.dom.frame.prepend(this.#element);
  }

  update(): void {
    const pager = this.#pager;
    const { labels } = this.#host;
    const isPaused = this.#rolling.isPaused(pager);
    const hasControls = pager.settings.controls && pager.placeCount > 1;
    show(this.#pause, pager.settings.autoRolling && pager.count > 0);
    show(this.#icons.get('play')!, isPaused);
    show(this.#icons.get('pause')!, !isPaused);
    setAttribute(this.#pause, 'aria-label', isPaused ? labels.play : labels.pause);
    for (const element of [this.#previous, this.#next, this.#dots]) show(element, hasControls);
    if (!hasControls) return;
    setAttribute(this.#previous, 'aria-label', labels.previous);
    setAttribute(this.#next, 'aria-label', labels.next);
    // Not `disabled`, which would drop the focus on reaching an end.
    setAttribute(this.#previous, 'aria-disabled', !pager.canTurn(-1) && 'true');
    setAttribute(this.#next, 'aria-disabled', !pager.canTurn(1) && 'true');
    this.#updateDots(labels);
  }

  stop(): void {
    this.#element.remove();
  }

  #updateDots(labels: Labels): void {
    const { placeCount: count, nearestPlace } = this.#pager;
    const buttons = this.#dotButtons;
    const length = Math.min(count, MOST_DOTS);
    const hasFocus = !!this.#dots.querySelector(':focus-visible');
    while (buttons.length > length) buttons.pop()!.remove();
    while (buttons.length < length) buttons.push(this.#createDot(buttons.length));
    this.#firstDot = clamp(nearestPlace - (length >> 1), 0, count - length);
    buttons.forEach((button, i) => {
      const isCurrent = this.#firstDot + i === nearestPlace;
      setAttribute(button, 'aria-label', labels.page(this.#firstDot + i + 1, count));
      setAttribute(button, 'aria-current', isCurrent && 'true');
      setAttribute(button, 'part', isCurrent ? 'dot current-dot' : 'dot');
      setAttribute(button, 'tabindex', isCurrent ? 0 : -1);
      if (isCurrent && hasFocus) button.focus({ preventScroll: true });
    });
    const counter = `${nearestPlace + 1} / ${count}`;
    show(this.#counter, count > length);
    if (this.#counter.textContent !== counter) this.#counter.textContent = counter;
  }

  #createDot(position: number): HTMLElement {
    const dot = create('button', { type: 'button', class: 'dot' });
    dot.addEventListener('click', () => void this.#pager.moveToPlace(this.#firstDot + position));
    this.#counter.before(dot);
    return dot;
  }
}

function show(element: Element, isShown: boolean): void {
  setAttribute(element, 'hidden', !isShown && '');
}

/** An element can be in only one slot, so rails show a copy of the icon. */
function createIcon(icon: Icon, host: Element, { owner }: Viewport, button: Element): HTMLElement {
  const name = `${icon}-icon`;
  const slot = create('slot', owner ? {} : { name }, button);
  const custom = host.querySelector(`:scope > [slot=${name}]`);
  if (custom && owner) slot.append(custom.cloneNode(true));
  else create('span', { class: `icon ${name}` }, slot);
  if (custom && !owner) slot.assign(custom);
  return slot;
}
