import { css } from '@lit/reactive-element/css-tag.js';

export const reorderStyles = css`
  .gripped .cells::slotted(*) {
    -webkit-user-select: none;
    user-select: none;
    -webkit-touch-callout: none;
  }
  .carrying {
    cursor: grabbing;
  }
  .cells::slotted([dragging='pointer']) {
    opacity: 0.35;
  }
  /* With no preview to look at, the item itself must stay readable. */
  .cells.cells::slotted([dragging='keyboard']) {
    outline: 2px dashed var(--ss-accent, CanvasText);
    outline-offset: -2px;
  }
  .drop-indicator {
    position: absolute;
    z-index: 2;
    box-sizing: border-box;
    border: 2px solid var(--ss-accent, CanvasText);
    border-radius: 2px;
    pointer-events: none;
  }
  .drop-indicator.around {
    border-radius: 6px;
  }
  .drag-preview {
    position: fixed;
    inset: 0 auto auto 0;
    z-index: 4;
    width: max-content;
    margin: 0;
    padding: 0;
    overflow: visible;
    border: 0;
    background: none;
    color: inherit;
    transform-origin: 0 0;
    pointer-events: none;
  }
  /* Smaller and a little see-through, so that the drop indicator shows from under it. */
  .picture {
    position: relative;
    display: grid;
    box-shadow: 0 6px 20px #0005;
    opacity: 0.8;
    scale: 0.92;
  }
  .drag-count {
    position: absolute;
    top: -10px;
    inset-inline-end: -10px;
    box-sizing: border-box;
    min-width: 24px;
    padding: 0 7px;
    border: 1px solid Canvas;
    border-radius: 12px;
    background: CanvasText;
    color: Canvas;
    font:
      600 13px/22px system-ui,
      sans-serif;
    text-align: center;
  }
  @media (forced-colors: active) {
    .drop-indicator {
      border-color: Highlight;
    }
    .picture {
      outline: 1px solid CanvasText;
    }
  }
`;
