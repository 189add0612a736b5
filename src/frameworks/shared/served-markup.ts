// Says in attributes and custom properties how styles.css is to lay out a view that has no script yet.
import { FLOW_MARK } from '../../cells/cell-contract.js';
import { count, FLAG, length } from '../../core/options.js';
import { isRail } from '../../layout/types.js';
import { isObject } from '../../model/errors.js';
import { overrideLayout } from '../../model/layout-options.js';
import type { SectionLayout } from '../../model/types.js';
import type { Props } from './element-binder.js';
import { justifiedStyle, placeTiles, spanStyle } from './served-layouts.js';
import { declare, pixels, sizeStyle, type Style } from './served-sizes.js';
import type { ItemSize } from './slot-cell.js';

export interface Markup {
  readonly attributes: Record<string, string>;
  readonly style: Style;
}

const PAGING_FLAGS = [
  'paging',
  'alignCenter',
  'looping',
  'infinite',
  'autoRolling',
  'controls',
  'autoHeight',
  'effect',
  'perMove',
  'progress',
];

/** For the view's own element, which holds either served sections or children that the app wrote. */
export function describeView(view: Props): Markup {
  const { attributes, style } = describeFlow(view, undefined, 0).flow;
  const waits = { 'defer-hydration': '' };
  if (!(Number(view.initialCount) >= 1)) return { attributes: { ...waits, ...attributes }, style };
  const isFilled = view.direction === 'horizontal' || isViewPaged(view);
  return {
    attributes: { ...waits, [FLOW_MARK]: isFilled ? 'sections filled' : 'sections' },
    style: {},
  };
}

function isViewPaged(view: Props): boolean {
  return PAGING_FLAGS.some((name) => FLAG.parse(view[name]));
}

/** For the box around a section's rows. `styleOf` sizes one of them. */
export function describeFlow(
  view: Props,
  own: SectionLayout | undefined,
  index: number,
  itemCount = 0,
): { flow: Markup; styleOf: (data: unknown, item: number, size: ItemSize | undefined) => Style } {
  const layout = layoutOf(view, own, index);
  const isSideways = view.direction === 'horizontal' || (!isViewPaged(view) && isRail(layout));
  const paging = typeof layout.paging === 'object' ? layout.paging : { paging: !!layout.paging };
  const isPaged = isViewPaged(view) || paging.paging !== false;
  const { columns, minItemWidth, rows, lineSpacing, itemSpacing, inset } = layout;
  const tiles = placeTiles(layout, itemCount, isSideways);
  const isGrid =
    tiles || layout.justified
      ? false
      : isSideways
        ? rows! > 1
        : !isPaged && !!(columns ?? minItemWidth);
  const isSingleFile = !isGrid && (isSideways || isPaged);
  const words = [
    isSideways ? 'across' : 'lines',
    isGrid && 'grid',
    tiles && 'tiles',
    layout.justified && !isSideways && 'justified',
    layout.equalHeights && 'equal',
    isPaged && 'paged',
    isPaged && (paging.alignCenter ?? FLAG.parse(view.alignCenter)) && 'centred',
    isSideways && view.direction !== 'horizontal' && 'rail',
  ];
  const sides =
    typeof inset === 'object'
      ? [inset.top, inset.end, inset.bottom, inset.start]
      : [inset, inset, inset, inset];
  const style = declare({
    tracks: isGrid
      ? count(undefined)
          .parse(isSideways ? rows : columns)
          ?.toString()
      : undefined,
    least: isGrid && !isSideways && !columns ? pixels(minItemWidth) : undefined,
    column: isGrid && isSideways ? pixels(layout.itemWidth) : undefined,
    'line-gap': pixels(lineSpacing ?? (isSingleFile ? itemSpacing : undefined)),
    'item-gap': pixels(itemSpacing),
    top: pixels(sides[0]),
    end: pixels(sides[1]),
    bottom: pixels(sides[2]),
    start: pixels(sides[3]),
  });
  const attributes = { [FLOW_MARK]: words.filter(Boolean).join(' ') };
  // In a grid the lanes decide the width.
  const rowLayout =
    isGrid && isSideways && layout.itemWidth ? { ...layout, itemWidth: '100%' as const } : layout;
  return {
    flow: { attributes, style: { ...style, ...tiles?.flow } },
    styleOf: (data, item, size) =>
      tiles?.rows[item] ??
      justifiedStyle(layout, data) ?? {
        ...sizeStyle(rowLayout, (parent) => size?.(data, parent), isGrid && !isSideways),
        ...(isGrid && !isSideways && spanStyle(layout, data, item)),
      },
  };
}

/** As the view will combine them, but for a `layout` function, which needs a size. */
function layoutOf(view: Props, own: SectionLayout | undefined, index: number): SectionLayout {
  const [columns, minItemWidth, gap] = [view.columns, view.minItemWidth, view.gap].map((value) =>
    length(undefined).parse(value),
  );
  const shared: unknown = Array.isArray(view.layout) ? view.layout[index] : view.layout;
  const base = {
    columns,
    minItemWidth,
    lineSpacing: gap,
    itemSpacing: gap,
    equalHeights: FLAG.parse(view.equalHeights),
  };
  return overrideLayout(
    overrideLayout(base, isObject(shared) ? shared : undefined),
    own ?? undefined,
  );
}
