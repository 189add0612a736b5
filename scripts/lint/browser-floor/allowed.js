/**
 * What the source may use though one of the oldest browsers lacks it. An entry covers the feature's
 * members and values too. Give a guarded use its `file`, so that a use elsewhere still fails.
 */
export const allowed = [
  ...['src/cells/cell-types.ts', 'src/table/grid/custom-content.ts'].map((file) => ({
    feature: 'api.CustomElementRegistry.getName',
    file,
    reason: 'Called with ?.(), and only for a clearer error message.',
  })),
  {
    feature: 'api.Element.moveBefore',
    file: 'src/viewport/cell-pool.ts',
    reason: 'Tested first. Without it a frame inside a served row loads again.',
  },
  ...['api.Window.navigation', 'api.Navigation', 'api.NavigationHistoryEntry'].map((feature) => ({
    feature,
    reason: 'Read with ?. alone. Without it an entry is named in history.state.',
  })),
  {
    feature: 'api.Selection.getComposedRanges',
    file: 'src/core/text/selected-text-controller.ts',
    reason: 'Called with ?.(). Without it only text outside shadow roots is followed.',
  },
  {
    feature: 'api.Window.requestIdleCallback',
    file: 'src/features/find/idle.ts',
    reason: 'Tested first. Without it a timer does the work in short slices.',
  },
  {
    feature: 'api.Element.beforematch_event',
    reason: 'Where it is missing, no index is made.',
  },
  {
    feature: 'css.properties.break-after.avoid',
    reason: 'Without it a printed header may be the last thing on its page.',
  },
  {
    feature: 'api.HTMLElement.showPopover',
    file: 'src/features/reorder/feedback/preview.ts',
    reason: 'Called with ?.(). Without it the preview is still fixed to the window.',
  },
  {
    feature: 'api.CanvasRenderingContext2D.letterSpacing',
    file: 'src/table/grid/pen.ts',
    reason: 'Tested first. Without it the spacing is added by count.',
  },
  {
    feature: 'javascript.builtins.Intl.Segmenter',
    file: 'src/table/grid/letters.ts',
    reason: 'Tested first. Without it a pattern splits the text.',
  },
  ...['api.Touch', 'api.TouchEvent', 'api.TouchList'].map((feature) => ({
    feature,
    reason: 'Read only from touch events, which Safari on a Mac never sends.',
  })),
  {
    feature: 'css.properties.align-content.context_block',
    file: 'src/table/styles.ts',
    reason: 'The rule after it centres the content in older browsers.',
  },
  {
    feature: 'css.properties.-webkit-user-drag',
    reason: 'Works around a fault of WebKit alone.',
  },
  {
    feature: 'css.properties.-webkit-touch-callout',
    reason: 'Hides a menu that only iOS has.',
  },
  {
    feature: 'css.properties.forced-color-adjust',
    reason: 'Without it a selected row still has system colours.',
  },
  {
    feature: 'css.properties.overflow-anchor',
    reason: 'A browser without it has no scroll anchoring to turn off.',
  },
  { feature: 'css.properties.scrollbar-width', reason: 'Without it a scrollbar shows.' },
  ...['pan-left', 'pan-right'].map((value) => ({
    feature: `css.properties.touch-action.${value}`,
    file: 'src/features/paging/styles.ts',
    reason: 'Without it the browser pans as usual, as current Firefox and Safari do.',
  })),
  { feature: 'css.properties.user-select', reason: 'Written beside -webkit-user-select.' },
];
