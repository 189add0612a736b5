import { clamp } from '../../layout/math.js';
import { EMPTY } from '../../layout/types.js';
import type { Section } from '../../model/section.js';
import type { Screen } from '../../viewport/types.js';

/** A run of this many rows with no size, at the very end, is taken to be still rendering. */
const RUN = 5;
/** Rows that stay empty for this long are meant to, and must not stop the feed for good. */
const PATIENCE_MS = 10_000;

/** Tells when the end only seems near, because the newest rows have yet to get their size. */
export class PendingRows {
  readonly #screen: Screen;
  #waitsOn: readonly Section[] | undefined;
  #timer = 0;

  constructor(screen: Screen) {
    this.#screen = screen;
  }

  /** `added` is how many items the last page brought. */
  arePending(added: number): boolean {
    const screen = this.#screen;
    const cells = screen.cells.filter(
      ({ kind, section }) => kind === 'cell' && !section.viewport.owner,
    );
    const last = cells.slice(-clamp(added, 1, RUN));
    const isPending =
      last.length > 0 && last.every(({ frame }) => frame.measuresMain && frame.size < EMPTY);
    if (!isPending) this.stop();
    else if (this.#waitsOn !== screen.shownModel.sections) {
      this.stop();
      this.#waitsOn = screen.shownModel.sections;
      this.#timer = setTimeout(() => {
        this.#timer = 0;
        screen.invalidate();
      }, PATIENCE_MS);
    }
    return this.#timer > 0;
  }

  stop(): void {
    clearTimeout(this.#timer);
    this.#timer = 0;
    this.#waitsOn = undefined;
  }
}
