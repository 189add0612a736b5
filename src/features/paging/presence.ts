import { HAS_NO_LAYOUT } from '../../cells/no-layout.js';
import { flatParent, windowOf } from '../../viewport/dom.js';

/** Whether an element is on screen in a foreground tab. */
export class Presence {
  readonly #observer: IntersectionObserver | undefined;
  readonly #onChange: () => void;
  readonly #document: Document;
  #intersects: boolean;

  constructor(element: Element, onChange: () => void) {
    // The observer's first word comes a frame late, and a page event must not miss that frame.
    this.#intersects = HAS_NO_LAYOUT || isUnclipped(element);
    this.#onChange = onChange;
    this.#document = element.ownerDocument;
    if (HAS_NO_LAYOUT) return;
    this.#observer = new (windowOf(element).IntersectionObserver)(
      (entries) => {
        const { intersectionRect } = entries.at(-1)!;
        this.#intersects = intersectionRect.width > 0 && intersectionRect.height > 0;
        onChange();
      },
      { threshold: [0, 0.01] },
    );
    this.#observer.observe(element);
    this.#document.addEventListener('visibilitychange', onChange);
  }

  get isOnScreen(): boolean {
    return this.#intersects && !this.#document.hidden;
  }

  stop(): void {
    this.#observer?.disconnect();
    this.#document.removeEventListener('visibilitychange', this.#onChange);
  }
}

function isUnclipped(element: Element): boolean {
  const { document, innerWidth, innerHeight } = windowOf(element);
  const box = element.getBoundingClientRect();
  const meets = ({ top, right, bottom, left }: DOMRect): boolean =>
    box.top < bottom && box.bottom > top && box.left < right && box.right > left;
  for (let node = flatParent(element); node && node !== document.body; node = flatParent(node)) {
    if (getComputedStyle(node).overflow !== 'visible' && !meets(node.getBoundingClientRect())) {
      return false;
    }
  }
  return meets(new DOMRect(0, 0, innerWidth, innerHeight));
}
