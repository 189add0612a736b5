import { css, html } from 'lit';
import { defineCell } from 'ss-collection-view';
import { commonStyles, picture } from '../cells/common.js';
import { formatNumber, formatPopulation } from '../shared/format.js';

const size = () => ({ height: 56 });
const rank = ({ indexPath }) =>
  html`<span class="rank muted">${formatNumber(indexPath.item + 1)}</span>`;

const styles = [
  commonStyles,
  css`
    :host {
      display: flex;
      align-items: center;
      gap: 12px;
      border-bottom: 1px solid var(--line);
      font-variant-numeric: tabular-nums;
    }
    .rank {
      flex: none;
      width: 56px;
    }
    a {
      flex: 1;
      font-weight: 600;
    }
    a:hover {
      text-decoration: underline;
    }
    .bone {
      width: 30%;
      height: 14px;
      border-radius: 7px;
      background: var(--tint);
    }
  `,
];

export const CityRow = defineCell('city-row', {
  size,
  styles,
  render: (city, context) => html`
    ${rank(context)} ${picture('flag', city.flagUrl)}
    <a class="truncate" href="/city.html?id=${city.id}"
      >${city.name} <span class="muted">${city.country}</span></a
    >
    <span class="muted">${formatPopulation(city.population)}</span>
  `,
});

export const SkeletonRow = defineCell('skeleton-row', {
  size,
  styles,
  render: (_, context) => html`${rank(context)} <span class="bone"></span>`,
});
