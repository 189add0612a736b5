// The custom properties for layouts in which each item has a shape of its own. What throws here is reported by the view.
import { registry } from '../../core/registry.js';
import { HORIZONTAL, toAxisInsets, VERTICAL } from '../../layout/axis.js';
import type { Frame } from '../../layout/types.js';
import type { SectionLayout } from '../../model/types.js';
import { calc, declare, lineThrough, pixels, type Style } from './served-sizes.js';

export function spanStyle(
  { span, columns = Infinity }: SectionLayout,
  data: unknown,
  item: number,
): Style {
  const wanted = attempt(() => span?.(data, item));
  if (wanted === 'full') return declare({ span: '1 / -1' });
  return declare({
    span:
      Number.isInteger(wanted) && wanted! > 1 ? `span ${Math.min(wanted!, columns)}` : undefined,
  });
}

export function justifiedStyle({ justified }: SectionLayout, data: unknown): Style | undefined {
  const ratio = attempt(() => justified?.ratio(data));
  if (!justified || !(justified.rowHeight > 0)) return undefined;
  const shape = Number.isFinite(ratio) && ratio! > 0 ? ratio! : 1;
  // Factors that add up to less than 1 would leave a row short.
  return declare({
    width: pixels(shape * justified.rowHeight),
    ratio: String(shape),
    grow: String(shape * 100),
  });
}

/** For a layout that a feature can work out at any width. Undefined if it depends on the view's height. */
export function placeTiles(
  layout: SectionLayout,
  count: number,
  isSideways: boolean,
): { flow: Style; rows: Style[] } | undefined {
  const axis = isSideways ? HORIZONTAL : VERTICAL;
  const { before, after, crossAfter } = toAxisInsets(axis, layout.inset);
  const byWidth = new Map<number, Frame[] | undefined>();
  const framesAt = (width: number): Frame[] | undefined => {
    const room = { axis, viewport: { width, height: NaN }, inRail: false, fitsCross: isSideways };
    for (const feature of byWidth.has(width) ? [] : registry.features.values()) {
      byWidth.set(width, byWidth.get(width) ?? feature.framesOnServer?.(layout, count, room));
    }
    return byWidth.get(width);
  };
  const boxOf = ({ start, size, cross, crossSize }: Frame): number[] =>
    isSideways
      ? [before + start, cross, size, crossSize]
      : [cross, before + start, crossSize, size];
  const boxes = count ? framesAt(240)?.map(boxOf) : undefined;
  if (!boxes?.flat().every(Number.isFinite)) return undefined;
  const rows = boxes.map(([, y, , height], item) => {
    const [x, width] = [0, 2].map((side) => lineThrough((at) => boxOf(framesAt(at)![item])[side]));
    return declare({
      x: x && calc(x),
      y: pixels(y),
      width: width && calc(width),
      height: pixels(height),
    });
  });
  const bottom = Math.max(...boxes.map(([, y, , height]) => y + height));
  return { rows, flow: declare({ extent: pixels(bottom + (isSideways ? crossAfter : after)) }) };
}

function attempt<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}
