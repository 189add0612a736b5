import { css, html } from 'lit';
import { styleMap } from 'lit/directives/style-map.js';
import { defineCell } from 'ss-collection-view';
import { commonStyles, picture, posterStyles } from './common.js';

export const BannerSlide = defineCell('banner-slide', {
  render: (banner) => html`
    <a class="poster" href=${banner.url} style=${styleMap({ '--hue': banner.hue })}>
      ${picture('map', banner.mapUrl)}
      <span class="eyebrow">${banner.name} · ${banner.region}</span>
      <span class="headline">${banner.tagline}</span>
      <span class="highlights">${banner.highlights.join(' · ')}</span>
      <span class="action">Explore ${banner.name}</span>
    </a>
  `,

  styles: [
    commonStyles,
    posterStyles,
    css`
      .action {
        align-self: start;
        margin-top: 10px;
        padding: 10px 20px;
        border-radius: 99px;
        background: #fff;
        color: oklch(0.35 0.09 var(--hue));
        font-weight: 650;
      }
      a:focus-visible {
        outline: 3px solid #fff;
        outline-offset: -8px;
      }
      @media (width < 760px) {
        .poster {
          padding-bottom: 58px;
        }
        .action {
          display: none;
        }
      }
    `,
  ],
});
