/** The space on each side that centres the content. site.css has the same rule as `--gutter`. */
export const gutter = (contentWidth = 1200) => Math.max(16, (innerWidth - contentWidth) / 2);

export const pageInset = (contentWidth) => ({
  start: gutter(contentWidth),
  end: gutter(contentWidth),
});

/**
 * A view's `layout`: a grid that has two columns even on a phone. A section's own layout adds to
 * it, or takes over the arrangement, as a rail's does.
 */
export function gridLayout(_section, _index, viewport) {
  return {
    minItemWidth: viewport.width < 640 ? 136 : 200,
    inset: { ...pageInset(), top: 4, bottom: 20 },
    itemSpacing: 16,
    lineSpacing: 16,
  };
}
