import { css } from 'lit';

/** The titles of columns, their handles, and text that is cut, shrunk or clamped to fit them. */
export const columnStyles = css`
  .title {
    padding-inline-end: calc(var(--_padding) + 1em);
    font-weight: 600;
    cursor: pointer;
    -webkit-user-select: none;
    user-select: none;
  }
  .title:not(.frozen) {
    position: relative;
  }
  .title.end {
    padding-inline: calc(var(--_padding) + 1em) var(--_padding);
  }
  .rtl .title {
    padding: 0 var(--_padding) 0 calc(var(--_padding) + 1em);
  }
  .rtl .title.end {
    padding: 0 calc(var(--_padding) + 1em) 0 var(--_padding);
  }
  .title::after {
    content: '';
    position: absolute;
    top: calc(50% - 0.12em);
    right: var(--_padding);
    width: 0.36em;
    height: 0.36em;
    border: solid var(--_accent);
    border-width: 2px 0 0 2px;
    opacity: 0;
    rotate: 45deg;
  }
  :not(.rtl) > * > .title.end::after,
  .rtl .title:not(.end)::after {
    right: auto;
    left: var(--_padding);
  }
  @media (hover: hover) {
    .title:hover::after {
      opacity: 0.4;
    }
  }
  .title[aria-sort]::after {
    opacity: 1;
  }
  .title[aria-sort='descending']::after {
    top: calc(50% - 0.36em);
    rotate: 225deg;
  }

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

  .cut {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .halves {
    display: inline-flex;
    max-width: 100%;
    vertical-align: top;
    white-space: pre;
  }
  .halves.head {
    justify-content: flex-end;
    overflow: hidden;
  }
  .headless::before {
    content: '…';
  }
  .headless > .cut {
    width: 0;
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
