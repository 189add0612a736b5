// For the features that need them. The core itself uses neither.
import { css } from '@lit/reactive-element/css-tag.js';

/** A live region, which is heard and not seen. */
export const announcerStyles = css`
  .announcer {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
`;

/** While the mouse may start a drag. */
export const heldStyles = css`
  .held,
  .held .cells::slotted(*) {
    -webkit-user-select: none;
    user-select: none;
  }
  /* Otherwise WebKit scrolls as if to select text, and crashes if the view is hidden meanwhile.
     It is kept from Chromium, which would hold on to the element after the drag. */
  @supports (-webkit-hyphens: none) {
    .held,
    .held .cells::slotted(*) {
      -webkit-user-drag: element;
    }
  }
`;
