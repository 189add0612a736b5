import { css } from '@lit/reactive-element/css-tag.js';

export const findStyles = css`
  /* Over the view and unseen, so that the browser has no further to scroll for a match. */
  .index {
    position: absolute;
    inset: 0;
    overflow: hidden;
    opacity: 0;
    pointer-events: none;
    -webkit-user-select: none;
    user-select: none;
  }
  .in-page > .frame > .index {
    position: fixed;
  }
  .index [hidden] {
    display: block !important;
  }
  .index > * {
    position: absolute;
    top: 50%;
    width: 100%;
  }
  .left-out {
    display: none;
  }
`;

export const printStyles = css`
  @media print {
    :host([data-ss-printing]) {
      display: block !important;
      height: auto !important;
      max-height: none !important;
      overflow: visible !important;
    }
    :host([data-ss-printing])
      :is(
        .root,
        .frame,
        .scroller,
        .content,
        .track,
        .layer,
        .section,
        .header,
        .items,
        .bar,
        .left-out
      ) {
      position: static !important;
      display: block;
      width: auto !important;
      height: auto !important;
      max-height: none;
      margin: 0 !important;
      overflow: visible !important;
      contain: none;
    }
    :host([data-ss-printing])
      :is(
        .track > :first-child,
        .index,
        .ruler,
        .gap,
        .stop,
        .controls,
        .status,
        .unprinted,
        .behind
      ) {
      display: none;
    }
    :host([data-ss-printing]) .items[data-print='flow'] {
      display: flex;
      flex-wrap: wrap;
      gap: var(--_gaps);
    }
    /* In a grid even an inline element is a box, which a page break can avoid. */
    :host([data-ss-printing]) :is(.header, .items[data-print='grid']) {
      display: grid;
      gap: var(--_gaps);
      grid-template-columns: repeat(var(--_lanes, 1), minmax(0, 1fr));
    }
    :host([data-ss-printing]) .items > div {
      display: contents;
    }
    :host([data-ss-printing]) .cells::slotted(*) {
      position: relative !important;
      inset: auto !important;
      max-width: 100%;
      margin: 0 !important;
      translate: none;
      break-inside: avoid;
    }
    :host([data-ss-printing]) :not([data-print='flow']) > .cells::slotted(*) {
      width: 100% !important;
    }
    :host([data-ss-printing]) .header {
      break-after: avoid;
    }
  }
`;
