import { css, html } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import { defineCell } from 'ss-collection-view';
import { commonStyles, picture, posterStyles } from '../cells/common.js';

export const CountryHero = defineCell('country-hero', {
  size: () => ({ height: 300 }),

  render: (country) => html`
    <div class="poster" style=${styleMap({ '--hue': country.hue })}>
      ${picture('map', country.mapUrl)}
      <p class="eyebrow">${picture('flag', country.flagUrl)} ${country.subregion}</p>
      <h2 class="headline">${country.name}</h2>
      <p class="truncate">${country.officialName}</p>
    </div>
  `,

  styles: [
    commonStyles,
    posterStyles,
    css`
      .flag {
        margin-inline-end: 6px;
        vertical-align: -4px;
      }
    `,
  ],
});
