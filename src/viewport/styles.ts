import { css } from '@lit/reactive-element/css-tag.js';

export const viewportStyles = css`
  :host {
    display: flex;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  .root,
  .frame,
  .scroller {
    position: relative;
    display: flex;
    flex: 1 1 auto;
    flex-direction: column;
    min-width: 0;
    min-height: 0;
  }
  .root {
    /* For a page that sets display: block on the view. */
    height: 100%;
    max-height: inherit;
    isolation: isolate;
  }
  .scroller {
    padding: 0 !important;
    overflow: hidden auto;
    overflow-anchor: none;
    outline: none;
  }
  .keeps-scrollbar {
    overflow-y: scroll;
  }
  .in-page > .frame > .scroller {
    overflow: visible;
  }
  .horizontal {
    contain: inline-size;
  }
  .horizontal > .scroller {
    flex-direction: row;
    overflow: auto hidden;
    overscroll-behavior-x: contain;
  }
  .horizontal > .keeps-scrollbar {
    overflow-x: scroll;
  }
  .ruler {
    position: absolute;
    inset: 0;
    box-sizing: border-box;
    /* Leaves padding in right-to-left only, so that a change of direction is seen as a resize. */
    padding-inline-start: 1px;
    padding-left: 0;
    visibility: hidden;
  }
  .content {
    position: relative;
    flex: none;
    overflow: visible clip;
  }
  .horizontal > .scroller > .content {
    overflow: clip visible;
  }
  /* A box with no height gives nothing to scroll, and a view may have none until it has placed its cells. */
  .horizontal > .scroller > .content::after {
    content: '';
    position: absolute;
    inset-inline-end: 0;
    width: 1px;
    height: 1px;
  }
  /* It starts as far before the content as TRACK_LEAD says. */
  .track {
    position: absolute;
    inset: -262144px 0 0;
    display: flex;
    flex-direction: column;
    pointer-events: none;
  }
  .horizontal > * > * > .track {
    inset-block: 0;
    inset-inline: -262144px 0;
    flex-direction: row;
  }
  .layer {
    position: sticky;
    pointer-events: auto;
  }
  .section,
  .items,
  .gap {
    position: absolute;
    width: 100%;
  }
  .section {
    inset-inline-start: 0;
    top: 0;
  }
  .horizontal :is(.section, .items) {
    width: auto;
    height: 100%;
  }
  .items,
  .gap {
    pointer-events: none;
  }
  .sticky {
    position: sticky;
    top: 0;
    z-index: 2;
  }
  .in-page .sticky {
    top: var(--_covered);
  }
  .horizontal .sticky {
    inset-inline-start: 0;
    height: 100%;
  }
  .cells::slotted(*) {
    position: absolute !important;
    box-sizing: border-box !important;
    margin: 0 !important;
    pointer-events: auto;
    /* With a transform of its own, a cell that did not change is not painted again. */
    translate: 0 0;
  }
  /* Behind the cells of other sections too, which cross it when they are animated. */
  .behind::slotted(*) {
    z-index: -1;
  }
  .backed {
    pointer-events: none;
  }
  .backed > .frame {
    pointer-events: auto;
  }
  /* A framework's row is inside its cell, and has to stretch with it. */
  .equal .cells::slotted([data-ss-row]) {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
  }
  /* Gives a measured cell room for its natural width, wherever it stands. */
  .horizontal:not(.paged, .rtl) .cells::slotted(*) {
    margin-right: -1000000px !important;
  }
  .horizontal.rtl:not(.paged) .cells::slotted(*) {
    margin-left: -1000000px !important;
  }
  .status {
    display: grid;
    flex: none;
    align-content: center;
  }
  .bar {
    z-index: 3;
    flex: none;
  }
  .in-page > .bar {
    position: sticky;
  }
  .in-page > .bottom {
    bottom: 0;
  }
  .top.filled {
    padding-top: var(--ss-safe-area-top, env(safe-area-inset-top));
  }
  .bottom.filled {
    padding-bottom: var(--ss-safe-area-bottom, env(safe-area-inset-bottom));
  }
`;
