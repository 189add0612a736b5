import { css, html } from 'lit';
import { keyed } from 'lit/directives/keyed.js';

/** A new `<img>` for each URL, or a recycled cell would show its last picture until this one loads. */
export const picture = (className, url) =>
  keyed(url, html`<img class=${className} src=${url} alt="" draggable="false" />`);

export const commonStyles = css`
  * {
    box-sizing: border-box;
    margin: 0;
  }
  a {
    color: inherit;
    text-decoration: none;
  }
  button {
    padding: 0;
    border: 0;
    background: none;
    color: inherit;
    font: inherit;
    cursor: pointer;
  }
  :focus-visible {
    outline: var(--ss-focus-outline);
    outline-offset: -2px;
  }
  .truncate {
    overflow: hidden;
    text-overflow: ellipsis;
    white-space: nowrap;
  }
  .muted {
    color: var(--muted);
    font-size: 13px;
  }
  .flag {
    flex: none;
    width: 24px;
    height: 16px;
    border-radius: 3px;
    object-fit: cover;
    box-shadow: 0 0 0 1px #8884;
  }
  .map {
    object-fit: contain;
  }
`;

/** The backdrop of a banner, in the colour of `--hue`: rings around the map, and two hills. */
export const posterStyles = css`
  .poster {
    --centre: 74% 50%;
    position: relative;
    display: flex;
    flex-direction: column;
    justify-content: center;
    gap: 10px;
    height: 100%;
    padding: 0 42% 0 max(72px, 8%);
    overflow: hidden;
    border-radius: 22px;
    background:
      radial-gradient(60% 26% at 18% 108%, #0002 99.5%, transparent),
      radial-gradient(70% 34% at 78% 114%, #0002 99.5%, transparent),
      radial-gradient(circle at var(--centre), #ffffff12 130px, transparent 131px),
      radial-gradient(circle at var(--centre), #ffffff10 210px, transparent 211px),
      radial-gradient(circle at var(--centre), #ffffff0a 300px, transparent 301px),
      oklch(0.44 0.105 var(--hue));
    color: #fff;
  }
  .poster .map {
    position: absolute;
    inset: 9% 9% auto auto;
    width: 34%;
    height: 82%;
  }
  .eyebrow {
    font-size: 12px;
    font-weight: 650;
    letter-spacing: 0.1em;
    text-transform: uppercase;
  }
  .headline {
    font-size: clamp(26px, 3.6vw, 46px);
    font-weight: 800;
    letter-spacing: -0.035em;
    line-height: 1.05;
    text-wrap: balance;
  }
  @media (width < 760px) {
    .poster {
      --centre: 50% 27%;
      justify-content: end;
      gap: 6px;
      padding: 0 20px 28px;
      text-align: center;
    }
    .poster .map {
      inset: 6% 20% auto;
      width: 60%;
      height: 42%;
    }
  }
`;
