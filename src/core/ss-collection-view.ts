import { LitElement } from 'lit';
import { CollectionControllerMixin } from './mixin.js';

/**
 * A recycling list, grid, feed or carousel that shows a view model of sections and cells.
 *
 * @tagname ss-collection-view
 *
 * @event {CustomEvent<ActionDetail>} ss-action - A cell sent an action. Bubbles.
 * @event {CustomEvent<ErrorDetail>} ss-error - Something failed. Bubbles. Cancel it to keep it out of the console.
 * @event {CustomEvent<ItemDetail>} ss-will-display - An item entered the visible area.
 * @event {CustomEvent<ItemDetail>} ss-did-end-displaying - An item left the visible area.
 * @event {CustomEvent<{viewModel: ViewModel, changes: Diff}>} ss-update - A change of the model is on screen.
 * @event {CustomEvent<{offset: number}>} ss-scroll - The content offset changed.
 * @event {CustomEvent<{offset: number}>} ss-scroll-end - Scrolling came to rest.
 *
 * @slot top-bar - Stays above the content.
 * @slot bottom-bar - Stays below the content.
 *
 * @csspart viewport - The view's scrolling element.
 * @csspart section - The box of a section, behind its cells.
 * @csspart top-bar - The box around the `top-bar` slot.
 * @csspart bottom-bar - The box around the `bottom-bar` slot.
 * @csspart status - The box after the content that holds the empty, loading and error states.
 *
 * @cssproperty [--ss-focus-outline=2px solid Highlight] - The outline of the focused cell.
 * @cssproperty [--ss-separator-color=rgb(128 128 128 / 0.3)] - The colour of the lines between items.
 * @cssproperty [--ss-separator-inset=0] - The space before each line of a list.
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
