import { css } from 'lit';
import { announcerStyles } from '../core/shared-styles.js';
import { columnStyles } from './grid/column-styles.js';

export const tableStyles = css`
  :host {
    --_background: var(--ss-table-background, Canvas);
    --_border: var(--ss-table-border-color, var(--_line));
    /* For a browser that cannot mix or switch colours. Each shows on both light and dark. */
    --_accent: var(--ss-accent, #3b7de0);
    --_line: #80808047;
    --_stripe: #80808012;
    --_hover: #80808024;
    --_header: #8080801f;
    --_selected: #3b7de03d;
    --_highlight: #3b7de014;
    --_error: #e5484d29;
    /* Not that of a row that this table is in. */
    --_fill: initial;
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
  /* Beside var(), an unknown function is not skipped: it unsets the property. */
  @supports (color: light-dark(red, red)) {
    :host {
      --_accent: var(--ss-accent, light-dark(#1a5fd0, #8ab4f8));
    }
  }
  @supports (color: color-mix(in srgb, red, red)) {
    :host {
      --_line: color-mix(in srgb, currentColor 14%, transparent);
      --_stripe: color-mix(in srgb, currentColor 3.5%, var(--_background));
      --_hover: color-mix(in srgb, currentColor 7%, var(--_background));
      --_header: color-mix(in srgb, currentColor 6%, var(--_background));
      --_selected: color-mix(in srgb, var(--_accent) 20%, var(--_background));
      --_highlight: color-mix(in srgb, var(--_accent) 7%, transparent);
      --_error: color-mix(in srgb, #e5484d 16%, var(--_background));
    }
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
    --_sorted: var(--ss-table-sorted-background, var(--_highlight));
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
    background-color: var(--_fill, var(--_background));
    outline: none;
  }
  .striped > .even {
    --_fill: var(--ss-table-stripe-background, var(--_stripe));
  }
  @media (hover: hover) {
    .selectable > .row:hover:not(.header, [selected]) {
      --_fill: var(--_hover);
    }
  }
  .row.row[selected] {
    --_fill: var(--ss-table-selected-background, var(--_selected));
  }
  .header {
    --_fill: var(--ss-table-header-background, var(--_header));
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
  /* No test tells whether align-content works on a block, but it does wherever both of these do.
     Unlike flex and grid, the old box leaves its content inline. */
  @supports not ((color: light-dark(red, red)) and (transition-behavior: allow-discrete)) {
    .custom {
      display: -webkit-box;
      -webkit-box-orient: vertical;
      -webkit-box-pack: center;
    }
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
  /* Unmixed fills are translucent, so they lie over the background to hide what scrolls beneath. */
  @supports not (color: color-mix(in srgb, red, red)) {
    .row {
      --_layer: linear-gradient(var(--_fill, transparent) 0 0);
      background: var(--_layer) var(--_background);
    }
    .frozen:not([style*='background']) {
      background-image: var(--_layer);
    }
    .frozen.sorted:not([style*='background']) {
      background-image: linear-gradient(var(--_sorted) 0 0), var(--_layer);
    }
  }
  .scrolled .edge {
    box-shadow: inset -1px 0 var(--_border);
  }
  .scrolled.rtl .edge {
    box-shadow: inset 1px 0 var(--_border);
  }

  .row[aria-busy] > .cell::before {
    content: '';
    display: inline-block;
    width: 60%;
    height: 0.7em;
    border-radius: 0.35em;
    background: var(--_line);
  }
  ss-collection-view::part(loading),
  ss-collection-view::part(error) {
    display: none;
  }
  .retry {
    margin-inline-start: 0.85em;
    font: inherit;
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
  .messages {
    grid-area: 1 / 1;
  }
  .error:not(:empty) {
    padding: 0.65em var(--_padding);
    border-bottom: 1px solid var(--_border);
    background: var(--_error);
    overflow-wrap: anywhere;
  }

  @media print {
    :host([data-ss-printing]),
    :host([data-ss-printing]) .root {
      display: block !important;
      height: auto !important;
      max-height: none !important;
      overflow: visible;
    }
    /* Paper is narrower than the screen that the columns were fitted to. */
    :host([data-ss-printing]) .row {
      min-width: 0;
    }
    :host([data-ss-printing]) .cell {
      flex-shrink: 1;
      min-width: 0;
    }
  }
  @media (forced-colors: active) {
    .row.row[selected] {
      --_fill: SelectedItem;
      color: SelectedItemText;
      forced-color-adjust: none;
    }
    .row[selected] > :focus-visible {
      outline: 2px dashed SelectedItemText;
      outline-offset: -5px;
    }
  }
  ${columnStyles}
  ${announcerStyles}
`;
