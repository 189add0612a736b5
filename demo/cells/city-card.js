import { css, html, nothing } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import { SSCell } from 'ss-collection-view';
import { isFavourite } from '../shared/favourites.js';
import { formatPopulation } from '../shared/format.js';
import { commonStyles, picture } from './common.js';

// It has no `size`, so the view measures it, and a long name may wrap.
export class CityCard extends SSCell {
  render() {
    const city = this.data;
    return html`
      <div class="art" style=${styleMap({ '--hue': city.hue })}>
        ${picture('map', city.mapUrl)}
        ${city.isCapital ? html`<span class="badge">Capital</span>` : nothing}
      </div>
      <div class="caption">
        <h3>
          <a href="/city.html?id=${city.id}">${city.name}</a>
        </h3>
        <a href=${city.url}>
          ${picture('flag', city.flagUrl)} <span class="truncate">${city.country}</span>
        </a>
        <p class="muted truncate">${formatPopulation(city.population)}</p>
      </div>
      <button
        data-action="favourite"
        aria-label="Favourite ${city.name}"
        aria-pressed=${isFavourite(city)}
      >
        <svg viewBox="0 0 24 24" aria-hidden="true">
          <path d="M12 20.5 4.4 12.9a4.9 4.9 0 0 1 7-7l.6.7.6-.7a4.9 4.9 0 0 1 7 7z" />
        </svg>
      </button>
    `;
  }

  static styles = [
    commonStyles,
    css`
      :host {
        display: flex;
        flex-direction: column;
        overflow: hidden;
        border-radius: var(--radius);
        background: var(--surface);
        box-shadow: 0 0 0 1px var(--line);
      }
      .art {
        position: relative;
        height: clamp(104px, 12vw, 140px);
        background: light-dark(oklch(0.78 0.075 var(--hue)), oklch(0.42 0.06 var(--hue)));
      }
      .map {
        position: absolute;
        width: 100%;
        height: 100%;
      }
      .badge {
        position: absolute;
        inset: auto auto 8px 8px;
        padding: 2px 8px;
        border-radius: 99px;
        background: var(--surface);
        font-size: 11px;
        font-weight: 600;
      }
      .caption {
        display: flex;
        flex: 1;
        flex-direction: column;
        padding: 11px 14px 12px;
      }
      h3 {
        margin-bottom: auto;
        font-size: 16px;
        font-weight: 650;
        letter-spacing: -0.01em;
      }
      a {
        display: flex;
        align-items: center;
        gap: 8px;
        min-height: 26px;
        font-size: 14px;
      }
      h3 a {
        min-height: 24px;
        font-size: inherit;
      }
      a:hover {
        text-decoration: underline;
      }
      button {
        position: absolute;
        inset: 8px 8px auto auto;
        width: 34px;
        height: 34px;
        padding: 8px;
        border-radius: 50%;
        background: var(--surface);
      }
      svg {
        display: block;
        fill: none;
        stroke: currentColor;
        stroke-width: 2;
        stroke-linejoin: round;
      }
      [aria-pressed='true'] svg {
        color: light-dark(#d92548, #ff6b86);
        fill: currentColor;
      }
    `,
  ];
}

customElements.define('city-card', CityCard);
