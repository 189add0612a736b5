const CONTENT_WIDTH = 1200;

/** Insets that centre a section's items, in line with `--gutter` in site.css. */
export function pageInset(viewportWidth, contentWidth = CONTENT_WIDTH) {
  const side = Math.max(16, (viewportWidth - contentWidth) / 2);
  return { start: side, end: side };
}

/**
 * A view's `layout`: a grid that has two columns even on a phone. A section's own layout adds to
 * it, or takes over the arrangement, as a rail's does.
 */
export function gridLayout(_section, _index, viewport) {
  return {
    minItemWidth: viewport.width < 640 ? 136 : 200,
    inset: { ...pageInset(viewport.width), top: 4, bottom: 20 },
    itemSpacing: 16,
    lineSpacing: 16,
  };
}
