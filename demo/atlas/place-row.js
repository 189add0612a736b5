import { css, html } from 'lit';
import { defineCell } from 'ss-collection-view';
import { commonStyles, picture } from '../cells/common.js';
import { formatCount, formatPopulation } from '../shared/format.js';

export const PlaceRow = defineCell('place-row', {
  size: () => ({ height: 48 }),

  render: ({ name, flagUrl, cityCount, population }) => html`
    ${flagUrl ? picture('flag', flagUrl) : ''}
    <span class="name truncate">${name}</span>
    <span class="muted">
      ${cityCount === undefined ? formatPopulation(population) : formatCount(cityCount, 'city', 'cities')}
    </span>
  `,

  styles: [
    commonStyles,
    css`
      :host {
        display: flex;
        align-items: center;
        gap: 10px;
        padding-inline: calc(18px + var(--ss-depth, 0) * 24px) 16px;
        font-size: 16px;
        cursor: pointer;
      }
      :host::before {
        content: '';
        margin-inline-end: 6px;
        padding: 3px;
        border: solid transparent;
        border-width: 0 2px 2px 0;
        rotate: -45deg;
      }
      :host([aria-expanded])::before {
        border-color: var(--accent);
      }
      :host([aria-expanded='true'])::before {
        rotate: 45deg;
      }
      :host([aria-level='1']) .name {
        font-weight: 600;
      }
      .muted {
        flex: none;
        margin-inline-start: auto;
      }
      /* The spinner, or the retry, takes its place. */
      :host([aria-busy]) .muted {
        visibility: hidden;
      }
    `,
  ],
});
