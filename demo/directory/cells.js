import { css, html } from 'lit';
import { defineCell } from 'ss-collection-view';
import { commonStyles, picture } from '../cells/common.js';
import { isFavourite } from '../shared/favourites.js';
import { formatPopulation } from '../shared/format.js';

export const DirectoryRow = defineCell('directory-row', {
  size: () => ({ height: 58 }),

  render: (city) => html`
    ${picture('flag', city.flagUrl)}
    <strong class="truncate">
      ${city.name}
      ${isFavourite(city) ? html`<span class="star" role="img" aria-label="Favourite">★</span>` : ''}
    </strong>
    <span class="muted truncate">${city.country} · ${formatPopulation(city.population)}</span>
  `,

  styles: [
    commonStyles,
    css`
      :host {
        display: grid;
        grid-template-columns: auto 1fr;
        align-content: center;
        align-items: center;
        column-gap: 14px;
        padding-inline: 16px calc(var(--ss-index-bar-size, 0px) + 4px);
        cursor: pointer;
      }
      .flag {
        grid-row: span 2;
        width: 36px;
        height: 36px;
        border-radius: 50%;
      }
      strong {
        font-size: 16px;
        font-weight: 550;
        line-height: 1.3;
      }
      .star {
        color: #e08a00;
      }
    `,
  ],
});

export const LetterHeader = defineCell('letter-header', {
  size: () => ({ height: 28 }),
  render: (letter) => html`<h2>${letter}</h2>`,
  styles: css`
    h2 {
      margin: 0;
      padding-inline: 16px;
      background: var(--tint);
      color: var(--muted);
      font-size: 14px;
      line-height: 28px;
    }
  `,
});
