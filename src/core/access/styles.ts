import { css } from '@lit/reactive-element/css-tag.js';

export const accessStyles = css`
  .cells::slotted(:focus-visible) {
    outline: var(--ss-focus-outline, 2px solid Highlight);
    outline-offset: -2px;
  }
  @media (forced-colors: active) {
    .cells::slotted(:focus-visible) {
      outline: 3px dashed CanvasText;
      outline-offset: -3px;
    }
  }
`;
