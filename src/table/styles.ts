import { css } from 'lit';

export const tableStyles = css`
  :host {
    --_background: var(--ss-table-background, Canvas);
    --_border: var(--ss-table-border-color, color-mix(in srgb, currentColor 14%, transparent));
    --_accent: var(--ss-accent, light-dark(#1a5fd0, #8ab4f8));
    --_height: var(--ss-table-row-height, 2.5em);
    --_padding: var(--ss-table-cell-padding, 0.85em);
    display: flex;
    flex-direction: column;
    box-sizing: border-box;
    min-width: 0;
    min-height: 0;
    /* Unlike hidden, this leaves the header free to stick to the page. */
    overflow: clip;
    border: 1px solid var(--_border);
    border-radius: 8px;
    background: var(--_background);
    font-variant-numeric: tabular-nums;
  }
  :host([hidden]),
  [hidden] {
    display: none !important;
  }
  .root {
    position: relative;
    display: grid;
    flex: 1 1 auto;
    grid-template: auto minmax(0, 1fr) / minmax(0, 1fr);
    min-height: 0;
    /* For a page that sets display: block on the table. */
    height: 100%;
    max-height: inherit;
  }
  ss-collection-view {
    --_start: left;
    --_end: right;
    --_sorted: var(
      --ss-table-sorted-background,
      color-mix(in srgb, var(--_accent) 7%, transparent)
    );
    grid-area: 2 / 1;
  }
  .rtl {
    --_start: right;
    --_end: left;
  }
  .wide::part(viewport) {
    overflow-x: auto;
    overscroll-behavior-x: contain;
  }

  .row {
    display: flex;
    min-width: var(--_width);
    background-color: var(--_background);
    outline: none;
  }
  .striped > .even {
    background-color: var(
      --ss-table-stripe-background,
      color-mix(in srgb, currentColor 3.5%, var(--_background))
    );
  }
  @media (hover: hover) {
    .selectable > .row:hover:not(.header, [selected]) {
      background-color: color-mix(in srgb, currentColor 7%, var(--_background));
    }
  }
  .row.row[selected] {
    background-color: var(
      --ss-table-selected-background,
      color-mix(in srgb, var(--_accent) 20%, var(--_background))
    );
  }
  .header {
    background-color: var(
      --ss-table-header-background,
      color-mix(in srgb, currentColor 6%, var(--_background))
    );
  }

  .cell {
    flex: none;
    box-sizing: border-box;
    padding: 0 var(--_padding);
    overflow: clip;
    border-bottom: 1px solid var(--_border);
    line-height: calc(var(--_height) - 1px);
    text-align: var(--_start);
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .center {
    text-align: center;
  }
  .end {
    text-align: var(--_end);
  }
  .custom {
    align-content: center;
    line-height: normal;
  }
  .wraps > .row:not(.header) > .cell {
    min-height: var(--_height);
    padding-block: max(0px, (var(--_height) - 1.4em - 1px) / 2);
    line-height: 1.4;
    overflow-wrap: anywhere;
    white-space: pre-line;
  }
  .cell:focus-visible {
    outline: var(--ss-focus-outline, 2px solid var(--_accent));
    outline-offset: -2px;
  }
  /* A colour, so that one set by configureCell takes its place. */
  .sorted {
    background-color: var(--_sorted);
  }
  .frozen {
    position: sticky;
    z-index: 1;
    background-color: inherit;
  }
  /* A frozen cell must stay opaque, so its highlight lies over the row's colour. */
  .frozen.sorted:not([style*='background']) {
    background-image: linear-gradient(var(--_sorted) 0 0);
  }
  .scrolled .edge {
    box-shadow: inset -1px 0 var(--_border);
  }
  .scrolled.rtl .edge {
    box-shadow: inset 1px 0 var(--_border);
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

  .probe {
    position: absolute;
    top: 0;
    display: flex;
    width: max-content;
    height: var(--_height);
    visibility: hidden;
  }
  .status {
    z-index: 1;
    display: grid;
    grid-area: 2 / 1;
    place-items: center;
    pointer-events: none;
  }
  .empty,
  .loading {
    margin: calc(var(--_height) + 1.5em) 1em 1.5em;
    text-align: center;
    pointer-events: auto;
  }
  .loading {
    position: sticky;
    inset-block: 40vh;
    display: grid;
    gap: 0.5em;
    padding: 0.85em 1.25em;
    border: 1px solid var(--_border);
    border-radius: 8px;
    background: var(--_background);
    accent-color: var(--_accent);
    pointer-events: none;
  }
  .error {
    grid-area: 1 / 1;
  }
  .error:not(:empty) {
    padding: 0.65em var(--_padding);
    border-bottom: 1px solid var(--_border);
    background: color-mix(in srgb, #e5484d 16%, var(--_background));
    overflow-wrap: anywhere;
  }

  @media (forced-colors: active) {
    .row.row[selected] {
      background-color: SelectedItem;
      color: SelectedItemText;
      forced-color-adjust: none;
    }
    .row[selected] > :focus-visible {
      outline: 2px dashed SelectedItemText;
      outline-offset: -5px;
    }
  }
`;
