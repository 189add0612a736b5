import { css, html } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import { defineCell } from 'ss-collection-view';
import { commonStyles, picture } from '../cells/common.js';
import { formatNumber } from '../shared/format.js';
import { distanceOf, LONGEST_DISTANCE } from './routes.js';

const place = (city) => html`
  <span class="place">
    ${picture('flag', city.flagUrl)}
    <span class="truncate">${city.name} <span class="country muted">${city.country}</span></span>
  </span>
`;

export const RouteRow = defineCell('route-row', {
  size: () => ({ height: 56 }),

  render(route) {
    const distance = distanceOf(route);
    return html`
      <span class="number muted">${formatNumber(route.id)}</span>
      ${place(route.from)} <span class="to muted">to</span> ${place(route.to)}
      <span class="bar" style=${styleMap({ '--share': distance / LONGEST_DISTANCE })}></span>
      <span class="distance">${formatNumber(distance)} km</span>
    `;
  },

  styles: [
    commonStyles,
    css`
      :host {
        display: grid;
        grid-template-columns: 80px 1fr 32px 1fr 18% 88px;
        align-items: center;
        column-gap: 14px;
        padding-inline: 8px;
        border-bottom: 1px solid var(--line);
        font-variant-numeric: tabular-nums;
      }
      .place {
        display: flex;
        align-items: center;
        gap: 10px;
        min-width: 0;
        font-weight: 600;
      }
      .country {
        margin-inline-start: 4px;
        font-weight: 400;
      }
      .bar {
        height: 6px;
        border-radius: 3px;
        background: linear-gradient(
          to right,
          var(--accent) calc(var(--share) * 100%),
          var(--line) 0
        );
      }
      .distance {
        text-align: end;
      }
      @media (width < 760px) {
        :host {
          grid-template-columns: 64px 1fr auto;
          align-content: center;
          column-gap: 8px;
          padding-inline: 0;
          font-size: 14px;
        }
        .place {
          grid-column: 2;
        }
        .number {
          grid-area: 1 / 1 / span 2;
        }
        .distance {
          grid-area: 1 / 3 / span 2;
        }
        .to,
        .bar,
        .country {
          display: none;
        }
      }
    `,
  ],
});
