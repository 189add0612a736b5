import { css, html } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import { defineCell } from 'ss-collection-view';
import { formatCount } from '../shared/format.js';
import { commonStyles, picture } from './common.js';

export const CountryTile = defineCell('country-tile', {
  size: () => ({ width: 160, height: 180 }),

  render: (country) => html`
    <a href=${country.url} style=${styleMap({ '--hue': country.hue })}>
      ${picture('map', country.mapUrl)}
      <span class="name">
        ${picture('flag', country.flagUrl)} <strong class="truncate">${country.name}</strong>
      </span>
      <span class="muted">${formatCount(country.cityCount, 'place')}</span>
    </a>
  `,

  styles: [
    commonStyles,
    css`
      a {
        display: block;
        height: 100%;
        border-radius: var(--radius);
      }
      a:focus-visible {
        background: var(--tint);
      }
      .map {
        display: block;
        width: 100%;
        height: 128px;
        padding: 16px;
        border-radius: var(--radius);
        background: light-dark(oklch(0.72 0.09 var(--hue)), oklch(0.45 0.07 var(--hue)));
        transition: padding 0.2s;
      }
      a:hover .map {
        padding: 11px;
      }
      .name {
        display: flex;
        align-items: center;
        gap: 8px;
        margin: 8px 2px 0;
      }
      strong {
        font-weight: 600;
      }
      .muted {
        display: block;
        margin-inline-start: 34px;
      }
    `,
  ],
});
