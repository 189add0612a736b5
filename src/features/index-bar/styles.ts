import { css } from '@lit/reactive-element/css-tag.js';

export const indexBarStyles = css`
  .index-edge {
    --_tint: LinkText;
    position: absolute;
    inset-block: 0;
    inset-inline-end: var(--_scrollbar, 0);
    z-index: 3;
    pointer-events: none;
  }
  /* Mixed with the text's colour, it is dark enough on a light page and light enough on a dark one. */
  @supports (color: color-mix(in srgb, red, red)) {
    .index-edge {
      --_tint: color-mix(in srgb, #007aff 80%, currentColor);
    }
  }
  /* It would lie over the buttons of a swiped row. */
  .has-open-row > .index-edge {
    visibility: hidden;
  }
  .horizontal > .index-edge {
    inset-block: auto var(--_scrollbar, 0);
    inset-inline: 0;
  }
  .index-window {
    display: flex;
    flex-direction: column;
    justify-content: center;
    height: 100%;
  }
  .in-page .index-window {
    position: sticky;
    top: calc(var(--_covered) + var(--_lead, 0px));
    height: var(--_room);
  }
  .horizontal .index-window {
    flex-direction: row;
  }
  .index-bar {
    position: relative;
    padding: 4px 0;
    border-radius: 12px;
    color: var(--ss-accent, var(--_tint));
    font:
      600 11px/15px system-ui,
      sans-serif;
    cursor: pointer;
    pointer-events: auto;
    touch-action: none;
    -webkit-user-select: none;
    user-select: none;
    -webkit-touch-callout: none;
  }
  .horizontal .index-bar {
    padding: 5px 4px;
  }
  .index-bar:focus-visible {
    outline: var(--ss-focus-outline, 2px solid Highlight);
    outline-offset: -2px;
  }
  .index-bar.scrubbed {
    background: #8883;
  }
  .index-marks {
    display: grid;
    grid-auto-rows: 1fr;
  }
  .horizontal .index-marks {
    grid-auto-columns: 1fr;
    grid-auto-flow: column;
  }
  .index-title {
    box-sizing: border-box;
    min-width: 24px;
    max-width: 6em;
    padding: 0 4px;
    overflow: hidden;
    text-align: center;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .horizontal .index-title {
    min-width: 22px;
  }
  .index-dot {
    place-self: center;
    border: 3px solid;
    border-radius: 50%;
  }
  .index-bubble {
    --_along: calc(4px + var(--_mark) / 2 + var(--_share) * (100% - 8px - var(--_mark)));
    position: absolute;
    top: clamp(24px, var(--_along), 100% - 24px);
    inset-inline-end: calc(100% + 28px);
    display: none;
    box-sizing: border-box;
    min-width: 56px;
    max-width: 200px;
    padding: 0 14px;
    overflow: hidden;
    border: 1px solid #8884;
    border-radius: 28px;
    background: linear-gradient(#8882, #8882) Canvas;
    box-shadow: 0 4px 16px #0003;
    color: CanvasText;
    font-size: 28px;
    line-height: 54px;
    text-align: center;
    text-overflow: ellipsis;
    white-space: nowrap;
    translate: 0 -50%;
    pointer-events: none;
  }
  .horizontal .index-bubble {
    inset-block: auto calc(100% + 20px);
    inset-inline: clamp(24px, var(--_along), 100% - 24px) auto;
    translate: -50% 0;
  }
  .horizontal.rtl .index-bubble {
    translate: 50% 0;
  }
  .index-bar:is(.scrubbed, :focus-visible) > .index-bubble {
    display: block;
  }
  @media print {
    .index-edge {
      display: none;
    }
  }
`;
