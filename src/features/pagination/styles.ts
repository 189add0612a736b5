import { css } from '@lit/reactive-element/css-tag.js';

export const statusStyles = css`
  .alone {
    flex: 1 0 auto;
  }
  .panel {
    display: grid;
    gap: 12px;
    justify-items: center;
  }
  .spinner,
  [part='error'] {
    margin: 16px;
  }
  .frame > .panel,
  .panel.earlier {
    position: absolute;
    inset: 0 0 auto;
    z-index: 4;
    grid-auto-flow: column;
    align-items: center;
    width: fit-content;
    margin: 8px auto;
    padding: 8px 12px;
    border-radius: 8px;
    background: Canvas;
    color: CanvasText;
  }
  .earlier > .spinner {
    margin: 0;
  }
  .horizontal > * > .content > .earlier {
    inset-block: 0;
    inset-inline: 0 auto;
    height: fit-content;
    margin: auto 8px;
  }
  /* The frame is as long as the whole list there. */
  .in-page > .frame > .panel {
    position: fixed;
    top: var(--_covered);
  }
  .spinner {
    width: 20px;
    height: 20px;
    border: 3px solid var(--ss-accent, currentColor);
    border-right-color: transparent;
    border-radius: 50%;
    animation: spin 0.9s linear infinite;
  }
  @keyframes spin {
    to {
      rotate: 1turn;
    }
  }
  @media (prefers-reduced-motion: reduce) {
    .spinner {
      animation-duration: 4s;
    }
  }
  .retry {
    padding: 0.5em 1.25em;
    font: inherit;
    cursor: pointer;
  }
`;
