import { css, html } from 'lit';
import { defineCell } from 'ss-collection-view';
import { commonStyles, picture } from '../cells/common.js';

export const CountryRow = defineCell('country-row', {
  size: () => ({ height: 64 }),

  render: (country) => html`
    <a href=${country.url}>
      ${picture('flag', country.flagUrl)}
      <strong class="truncate">${country.name}</strong>
      <span class="muted truncate">${country.capital ?? 'No capital'}</span>
    </a>
  `,

  styles: [
    commonStyles,
    css`
      a {
        display: grid;
        grid-template-columns: auto 1fr;
        align-content: center;
        align-items: center;
        column-gap: 14px;
        height: 100%;
        padding-inline: 14px;
        border: 1px solid var(--line);
        border-radius: var(--radius);
        background: var(--surface);
      }
      a:hover {
        border-color: var(--accent);
      }
      .flag {
        grid-row: span 2;
        width: 45px;
        height: 30px;
      }
      strong {
        font-weight: 600;
      }
    `,
  ],
});
