import { css } from '@lit/reactive-element/css-tag.js';

export const refreshStyles = css`
  .refresh-gap {
    position: absolute;
    inset: 0 0 auto;
    height: 0;
    overflow: hidden;
  }
  .refresh {
    display: grid;
    place-items: center;
    min-height: 56px;
  }
  .frame > .refresh-gap {
    z-index: 3;
    pointer-events: none;
  }
  .frame > .refresh-gap .refresh-spinner {
    border-radius: 50%;
    background: Canvas;
    box-shadow: 0 0 0 6px Canvas;
    color: CanvasText;
  }
  .refresh-spinner {
    position: relative;
    width: 28px;
    height: 28px;
  }
  /* Borders, since forced colours take backgrounds away. A pull brings them out one by one. */
  .refresh-spinner > div {
    position: absolute;
    top: 0;
    left: 12px;
    height: 5px;
    border: 2px solid var(--ss-accent, currentColor);
    border-radius: 2px;
    opacity: calc(0.6 * clamp(0, var(--ss-refresh-progress) * 8 - var(--_spoke), 1));
    rotate: calc(var(--_spoke) * 45deg);
    transform-origin: 2px 14px;
  }
  .spinning .refresh-spinner {
    opacity: var(--ss-refresh-progress);
    animation: refresh-spin 0.8s steps(8) infinite;
  }
  .spinning .refresh-spinner > div {
    opacity: calc(0.15 + var(--_spoke) * 0.08);
  }
  @keyframes refresh-spin {
    to {
      rotate: 1turn;
    }
  }
  @media (prefers-reduced-motion: reduce) {
    .spinning .refresh-spinner {
      animation-duration: 4s;
    }
  }
  .refresh-dock {
    position: relative;
    z-index: 4;
  }
  /* Otherwise the page would scroll back to the start for the focus. */
  .in-page .refresh-dock {
    position: sticky;
    top: var(--_covered);
  }
  .refresh-button {
    position: absolute;
    top: 10px;
    inset-inline-start: 10px;
    padding: 0.5em 1.1em;
    border: 1px solid #8886;
    border-radius: 99px;
    background: Canvas;
    box-shadow: 0 2px 10px #0003;
    color: CanvasText;
    font: inherit;
    cursor: pointer;
  }
  .refresh-button:focus-visible {
    outline: var(--ss-focus-outline, 2px solid Highlight);
  }
  .refresh-button[aria-disabled] {
    color: GrayText;
    cursor: default;
  }
  .refresh-button:not(:focus) {
    width: 1px;
    height: 1px;
    padding: 0;
    overflow: hidden;
    clip-path: inset(50%);
  }
`;
