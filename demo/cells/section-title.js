import { css, html } from 'lit';
import { defineCell } from 'ss-collection-view';
import { commonStyles } from './common.js';

export const SectionTitle = defineCell('section-title', {
  size: () => ({ height: 52 }),

  render: ({ title, note }) => html`
    <h2>${title}</h2>
    <p class="muted truncate">${note}</p>
  `,

  styles: [
    commonStyles,
    css`
      :host {
        display: flex;
        align-items: baseline;
        gap: 12px;
        padding: 12px var(--gutter) 0;
        background: var(--page);
      }
      h2 {
        font-size: 20px;
        letter-spacing: -0.025em;
        white-space: nowrap;
      }
    `,
  ],
});
