import { css } from '@lit/reactive-element/css-tag.js';

export const pagingStyles = css`
  .rail {
    position: absolute;
    width: 100%;
  }
  .locked > .scroller {
    overflow: hidden;
  }
  .rail > .scroller,
  .paged > .scroller {
    scrollbar-width: none;
  }
  .snaps > .scroller {
    scroll-snap-type: y mandatory;
  }
  .snaps.horizontal > .scroller {
    scroll-snap-type: x mandatory;
  }
  .at-left {
    touch-action: pan-right pan-y pinch-zoom;
  }
  .at-right {
    touch-action: pan-left pan-y pinch-zoom;
  }
  .stop {
    position: absolute;
    scroll-snap-align: start;
  }
  .stepwise .stop {
    scroll-snap-stop: always;
  }
  /* Firefox would otherwise move a slide that has its own width to the wrong side. */
  .paged.horizontal.rtl .cells::slotted(*) {
    margin-left: auto !important;
  }
  .paged .cells::slotted(img) {
    max-width: 100%;
  }
  .dragging {
    cursor: grabbing;
  }
  .controls {
    position: absolute;
    inset: var(--ss-control-inset, 8px);
    z-index: 3;
    color: var(--ss-control-color, #fff);
    pointer-events: none;
  }
  .control,
  .dots {
    position: absolute;
    display: flex;
    align-items: center;
    justify-content: center;
    margin: auto;
    border: 1px solid transparent;
    border-radius: 99px;
    background: var(--ss-control-background, #000a);
    pointer-events: auto;
  }
  .controls button {
    padding: 0;
    color: inherit;
    cursor: pointer;
  }
  .control {
    width: var(--ss-control-size, 36px);
    height: var(--ss-control-size, 36px);
  }
  .control[aria-disabled] {
    opacity: 0.35;
    cursor: default;
  }
  .pause {
    inset: auto 0 0 auto;
  }
  .previous {
    inset: 0 0 auto;
    rotate: 90deg;
  }
  .next {
    inset: auto 0 0;
    rotate: 90deg;
  }
  .dots {
    inset: 0 0 0 auto;
    flex-direction: column;
    width: fit-content;
    height: fit-content;
  }
  .horizontal > * > .previous,
  .horizontal.rtl > * > .next {
    inset: 0 auto 0 0;
    rotate: none;
  }
  .horizontal > * > .next,
  .horizontal.rtl > * > .previous {
    inset: 0 0 0 auto;
    rotate: none;
  }
  .horizontal.rtl > * > :is(.previous, .next) {
    scale: -1 1;
  }
  .horizontal > * > .dots {
    inset: auto 0 0;
    flex-direction: row;
  }
  .dot {
    display: grid;
    place-content: center;
    width: 24px;
    height: 24px;
    border: 0;
    border-radius: 50%;
    background: none;
  }
  .dot::before {
    content: '';
    border: 4px solid;
    border-radius: 50%;
    opacity: 0.45;
  }
  .dot[aria-current]::before {
    border-color: var(--ss-accent, currentColor);
    opacity: 1;
    scale: 1.25;
  }
  .counter {
    padding: 4px 8px;
    font-size: 12px;
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
    direction: ltr;
  }
  .icon {
    box-sizing: border-box;
    width: 11px;
    height: 11px;
    border: solid;
    border-width: 2px 2px 0 0;
  }
  .previous-icon {
    transform: translateX(2px) rotate(-135deg);
  }
  .next-icon {
    transform: translateX(-2px) rotate(45deg);
  }
  .pause-icon {
    height: 13px;
    border-width: 0 4px;
  }
  .play-icon {
    height: 14px;
    border-width: 0 0 0 11px;
    clip-path: polygon(10% 0, 100% 50%, 10% 100%);
  }
`;
