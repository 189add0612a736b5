import { css, html } from 'lit';
import { defineCell } from 'ss-collection-view';
import { commonStyles } from '../cells/common.js';
import { formatCount, formatNumber, formatPopulation } from '../shared/format.js';

export const CityStop = defineCell('city-stop', {
  size: () => ({ height: 60 }),

  render: (city) => html`
    <span class="tick" aria-hidden="true"></span>
    <strong class="truncate">${city.name}</strong>
    <span class="muted truncate">${formatPopulation(city.population)}</span>
  `,

  styles: [
    commonStyles,
    css`
      :host {
        display: grid;
        grid-template-columns: auto 1fr;
        align-content: center;
        align-items: center;
        column-gap: 12px;
        padding-inline: 14px;
        border: 1px solid var(--line);
        border-radius: var(--radius);
        background: var(--surface);
        cursor: grab;
      }
      :host([selected]) {
        border-color: var(--accent);
        background: color-mix(in srgb, var(--accent) 8%, var(--surface));
      }
      strong {
        font-weight: 600;
      }
      .tick {
        display: grid;
        grid-row: span 2;
        place-content: center;
        width: 20px;
        height: 20px;
        border: 1.5px solid var(--muted);
        border-radius: 50%;
      }
      :host([selected]) .tick {
        border-color: var(--accent);
        background: var(--accent);
      }
      :host([selected]) .tick::before {
        content: '';
        width: 4px;
        height: 9px;
        margin-top: -3px;
        border: solid var(--on-accent);
        border-width: 0 2px 2px 0;
        rotate: 45deg;
      }
    `,
  ],
});

function summaryOf({ count, distance }) {
  if (!count) return 'A free day. Drop cities here.';
  const cities = formatCount(count, 'city', 'cities');
  return distance ? `${cities}, ${formatNumber(distance)} km as the crow flies` : cities;
}

export const DayHeader = defineCell('day-header', {
  size: () => ({ height: 52 }),

  render: (day) => html`
    <h2>${day.title}</h2>
    <span class="muted truncate">${summaryOf(day)}</span>
  `,

  styles: [
    commonStyles,
    css`
      :host {
        display: flex;
        align-items: center;
        gap: 12px;
        padding-inline: var(--gutter);
        border-top: 1px solid var(--line);
        background: var(--page);
      }
      h2 {
        flex: none;
        font-size: 17px;
        letter-spacing: -0.015em;
      }
    `,
  ],
});
