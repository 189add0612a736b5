import { css } from '@lit/reactive-element/css-tag.js';

export const swipeStyles = css`
  .swipes::slotted(*),
  .tray {
    touch-action: pan-y pinch-zoom;
  }
  .tray {
    position: absolute;
    display: flex;
    justify-content: space-between;
    pointer-events: none;
  }
  .tray .side {
    display: flex;
    flex: none;
    width: 0;
    overflow: hidden;
    pointer-events: auto;
  }
  .tray .measured {
    width: max-content !important;
    max-width: 75%;
  }
  .tray button {
    display: flex;
    flex: 1 1 auto;
    align-items: center;
    min-width: 0;
    margin: 0;
    padding: 0;
    overflow: hidden;
    border: 0;
    border-radius: 0;
    background: #636366;
    color: #fff;
    font: inherit;
    font-size: 0.9375em;
    cursor: pointer;
    -webkit-user-select: none;
    user-select: none;
    transition: flex 0.15s;
  }
  /* The label stays by the row while its button grows. */
  .tray .start button {
    justify-content: end;
  }
  .tray .start .first {
    background: #0a66d6;
  }
  .tray .side button[part~='destructive'] {
    background: #d70015;
  }
  .tray span {
    flex: none;
    box-sizing: border-box;
    min-width: 74px;
    padding: 0 12px;
    white-space: nowrap;
  }
  .tray.full button:not(.first) {
    flex: 0 1000 0px;
  }
  .tray button:focus-visible {
    outline: 2px solid;
    outline-offset: -4px;
  }
  @media (prefers-reduced-motion: reduce) {
    .tray button {
      transition: none;
    }
  }
  @media (forced-colors: active) {
    .tray button {
      border: 1px solid;
    }
  }
`;
