import { css } from 'lit';

/** The handles that resize columns, and text that is shrunk or clamped to fit them. */
export const columnStyles = css`
  .handle {
    position: absolute;
    inset: 0 0 0 auto;
    width: 10px;
    cursor: col-resize;
    touch-action: none;
  }
  .handle::before {
    content: '';
    position: absolute;
    inset: 25% 0 25% auto;
    border-left: 1px solid var(--_border);
  }
  .rtl .handle,
  .rtl .handle::before {
    right: auto;
    left: 0;
  }
  .handle.dragged::before {
    inset-block: 0;
    border-left: 2px solid var(--_accent);
  }
  @media (hover: hover) {
    .handle:hover::before {
      inset-block: 0;
      border-left: 2px solid var(--_accent);
    }
  }
  @media (pointer: coarse) {
    .handle {
      width: min(24px, 50%);
    }
  }
  @media print {
    .handle {
      display: none;
    }
  }

  /* With the cell's line height, smaller type would sit lower and make the line taller. */
  .shrunk {
    line-height: 1;
  }
  .clamped {
    display: -webkit-box;
    -webkit-box-orient: vertical;
    -webkit-line-clamp: var(--_lines);
    overflow: hidden;
  }
`;
