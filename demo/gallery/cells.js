import { css, html } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import { defineCell } from 'ss-collection-view';
import { commonStyles, picture } from '../cells/common.js';

const linkStyles = css`
  a,
  img {
    display: block;
    width: 100%;
    height: 100%;
  }
  a {
    position: relative;
    overflow: hidden;
    border-radius: 8px;
  }
`;

export const FlagPicture = defineCell('flag-picture', {
  render: ({ name, url, flagUrl }) =>
    html`<a href=${url} aria-label=${name} title=${name}>${picture('', flagUrl)}</a>`,
  styles: [
    commonStyles,
    linkStyles,
    css`
      a {
        box-shadow: 0 0 0 1px #8884;
      }
    `,
  ],
});

export const MapPicture = defineCell('map-picture', {
  render: ({ name, url, mapUrl, hue }) => html`
    <a href=${url} style=${styleMap({ '--hue': hue })}
      >${picture('map', mapUrl)} <b class="truncate">${name}</b></a
    >
  `,
  styles: [
    commonStyles,
    linkStyles,
    css`
      a {
        padding: 10px 10px 32px;
        background: oklch(0.44 0.09 var(--hue));
        color: #fff;
      }
      b {
        position: absolute;
        inset: auto 12px 8px;
        font-size: 14px;
      }
    `,
  ],
});

export const Panel = defineCell('gallery-panel', {
  render: () => html``,
  styles: css`
    :host {
      border-block: 1px solid var(--line);
      background: var(--tint);
    }
  `,
});
