import { LitElement } from 'lit';
import { CollectionControllerMixin } from './collection-controller-mixin.js';

/**
 * A recycling list, grid, feed or carousel that shows a view model of sections and cells.
 *
 * @tagname ss-collection-view
 *
 * @event {CustomEvent<ItemDetail>} ss-select - The user tapped, clicked or pressed Enter on an item.
 * @event {CustomEvent<ItemDetail>} ss-deselect - The user took an item out of the selection.
 * @event {CustomEvent<{items: ItemDetail[]}>} ss-selection-change - The selection changed, for any reason.
 * @event {CustomEvent<ActionDetail>} ss-action - A cell sent an action. Bubbles.
 * @event {CustomEvent<ErrorDetail>} ss-error - Something failed. Bubbles. Cancel it to keep it out of the console.
 * @event {CustomEvent<ItemDetail>} ss-will-display - An item entered the visible area.
 * @event {CustomEvent<ItemDetail>} ss-did-end-displaying - An item left the visible area.
 * @event {CustomEvent<{items: ItemDetail[]}>} ss-prefetch - Items entered the working range.
 * @event {CustomEvent<{items: ItemDetail[]}>} ss-cancel-prefetch - Items left the working range.
 * @event {CustomEvent<NextRequest>} ss-next-request - The end is near, and there is another page.
 * @event {CustomEvent<{viewModel: ViewModel}>} ss-update - A change of the model is on screen.
 * @event {CustomEvent<{offset: number}>} ss-scroll - The content offset changed.
 * @event {CustomEvent<{offset: number}>} ss-scroll-end - Scrolling came to rest.
 * @event {CustomEvent<PageDetail>} ss-page-will-appear - A carousel is heading for a page. Bubbles.
 * @event {CustomEvent<PageDetail>} ss-page-did-appear - A carousel settled on a page. Bubbles.
 * @event {CustomEvent<PageDetail>} ss-page-will-disappear - A carousel is leaving a page. Bubbles.
 * @event {CustomEvent<PageDetail>} ss-page-did-disappear - A carousel settled away from a page. Bubbles.
 * @event {CustomEvent<ReorderDetail>} ss-will-reorder - The user dropped items. Cancel it to leave them where they were.
 * @event {CustomEvent<ReorderDetail>} ss-did-reorder - Dropped items are in their new place.
 *
 * @slot empty - Shown when there are no items.
 * @slot loading - Shown after the items while a page loads.
 * @slot error - Shown after the items when a page failed, above the retry button.
 * @slot top-bar - Stays above the content.
 * @slot bottom-bar - Stays below the content.
 * @slot previous-icon - The icon of the previous button.
 * @slot next-icon - The icon of the next button.
 * @slot play-icon - The icon of the pause button while paused.
 * @slot pause-icon - The icon of the pause button while rolling.
 *
 * @csspart viewport - The view's scrolling element.
 * @csspart section - The box of a section, behind its cells.
 * @csspart rail - The scrolling element of a rail.
 * @csspart top-bar - The box around the `top-bar` slot.
 * @csspart bottom-bar - The box around the `bottom-bar` slot.
 * @csspart status - The box after the content that holds the next three.
 * @csspart empty - The box around the `empty` slot.
 * @csspart loading - The box around the `loading` slot.
 * @csspart error - The box around the `error` slot and the retry button.
 * @csspart spinner - The default content of the `loading` slot.
 * @csspart retry - The retry button.
 * @csspart controls - The layer that holds a carousel's buttons and dots.
 * @csspart control - The previous, next and pause buttons.
 * @csspart previous - The previous button.
 * @csspart next - The next button.
 * @csspart pause - The pause button.
 * @csspart dots - The row of page dots.
 * @csspart dot - A page dot.
 * @csspart current-dot - The dot of the current page.
 * @csspart counter - The page number beside the dots, when there are too many for a dot each.
 *
 * @cssproperty [--ss-accent=currentColor] - The colour of the spinner and the current dot.
 * @cssproperty [--ss-focus-outline=2px solid Highlight] - The outline of the focused cell.
 * @cssproperty [--ss-animation-duration=300ms] - How long an animated update takes.
 * @cssproperty [--ss-control-color=#fff] - The colour of control icons and dots.
 * @cssproperty [--ss-control-background=#000a] - The colour behind them.
 * @cssproperty [--ss-control-size=36px] - The width and height of a control button.
 * @cssproperty [--ss-control-inset=8px] - The space between the controls and the carousel's edges.
 * @cssproperty [--ss-safe-area-top=env(safe-area-inset-top)] - The space above the top bar.
 * @cssproperty [--ss-safe-area-bottom=env(safe-area-inset-bottom)] - The space below the bottom bar.
 */
export class SSCollectionView extends CollectionControllerMixin(LitElement) {}

// A page may load the package twice, as a bundle and from a CDN.
if (!customElements.get('ss-collection-view')) {
  customElements.define('ss-collection-view', SSCollectionView);
}

declare global {
  interface HTMLElementTagNameMap {
    'ss-collection-view': SSCollectionView;
  }
}
