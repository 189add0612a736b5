import { Controller } from '../../core/controller.js';
import type { Collection } from '../../core/feature.js';
import { clamp } from '../../layout/math.js';
import type { LiveCell, Viewport } from '../../viewport/types.js';
import type { Pager } from './pager.js';
import type { Pagers } from './pagers.js';
import type { RailBand } from './rail-band.js';

const STYLED = ['--ss-progress', 'opacity', 'translate', 'pointer-events'] as const;

interface Slide {
  readonly cell: LiveCell;
  /** From where it would be as the current page, in pixels. */
  readonly distance: number;
  readonly pitch: number;
}

/** What a carousel shows between two pages, besides sliding: a fade, its height, and `--ss-progress`. */
export class EffectsController extends Controller {
  readonly phase = 'display';
  readonly #pagers: Pagers;
  /** What each styled slide had inline before. */
  readonly #originals = new Map<LiveCell, string[]>();

  constructor(collection: Collection, pagers: Pagers) {
    super(collection);
    this.#pagers = pagers;
  }

  heightFor(viewport: Viewport): number | undefined {
    const pager = this.#pagers.of(viewport);
    if (!pager?.isCarousel || !pager.settings.autoHeight) return undefined;
    const { port, layout } = viewport;
    const heights = slidesOf(pager, viewport)
      .map(({ cell: { frame, cross }, distance, pitch }) => {
        const fitting = pager.settings.alignCenter
          ? 1
          : Math.max(1, Math.floor((port.size + pitch - frame.size) / pitch + 0.01));
        const progress = distance / pitch;
        const weight = clamp(Math.min(1 + progress, fitting - progress), 0, 1);
        return { weight, height: frame.cross + (frame.measuresCross ? cross : frame.crossSize) };
      })
      .filter(({ weight, height }) => weight > 0.001 && height > 0)
      .sort((a, b) => b.height - a.height);
    // The tallest counts as far as it has come in, and the next for the rest.
    let [sum, counted] = [0, 0];
    for (const { weight, height } of heights) {
      const share = Math.min(weight, 1 - counted);
      sum += share * height;
      counted += share;
    }
    return counted
      ? Math.round((sum / counted) * 64) / 64 + layout.box(0).inset.crossAfter
      : undefined;
  }

  cellReleased(cell: LiveCell): void {
    this.#restore(cell);
  }

  passEnded(): void {
    const unstyled = new Set(this.#originals.keys());
    for (const pager of this.collection.isShown ? this.#pagers.all : []) {
      const { viewport, settings } = pager;
      const band = viewport?.owner?.rail?.band as RailBand | undefined;
      if (band?.setPageHeight(this.heightFor(viewport!))) this.collection.invalidate();
      if (!viewport || !pager.isCarousel || !(settings.progress || settings.effect === 'fade')) {
        continue;
      }
      for (const slide of slidesOf(pager, viewport)) {
        unstyled.delete(slide.cell);
        this.#style(slide, pager, viewport);
      }
    }
    for (const cell of unstyled) this.#restore(cell);
  }

  #style({ cell, distance, pitch }: Slide, { settings }: Pager, { port }: Viewport): void {
    const { style } = cell.element;
    const progress = Math.round((distance / pitch) * 1000) / 1000 + 0;
    const originals =
      this.#originals.get(cell) ?? STYLED.map((name) => style.getPropertyValue(name));
    this.#originals.set(cell, originals);
    const values = [...originals];
    if (settings.progress) values[0] = String(progress);
    if (settings.effect === 'fade') {
      const shift = Math.abs(progress) < 1 ? -distance : 0;
      values[1] = String(Math.max(0, 1 - Math.abs(progress)));
      values[2] = port.axis.horizontal ? `${port.rtl ? -shift : shift}px 0` : `0 ${shift}px`;
      if (Math.abs(progress) > 0.5) values[3] = 'none';
    }
    STYLED.forEach((name, index) => style.setProperty(name, values[index]));
  }

  #restore(cell: LiveCell): void {
    this.#originals
      .get(cell)
      ?.forEach((value, index) => cell.element.style.setProperty(STYLED[index], value));
    this.#originals.delete(cell);
  }
}

function slidesOf({ settings }: Pager, { sections, offset, port }: Viewport): Slide[] {
  return sections.flatMap(({ ordered, box }) =>
    ordered
      .filter(({ kind, frame }) => kind === 'cell' && frame.size > 0)
      .map((cell) => {
        const { start, size } = cell.frame;
        const stop = settings.alignCenter
          ? start + (size - port.size) / 2
          : start - box.inset.before;
        return { cell, distance: stop - offset, pitch: size + (box.body.spacing ?? 0) };
      }),
  );
}
