import { css, html } from 'lit';
import { defineCell } from 'ss-collection-view';
import { commonStyles } from '../cells/common.js';

export const FactTile = defineCell('fact-tile', {
  render: ({ label, value }) =>
    html`<p class="muted">${label}</p>
      <strong>${value}</strong>`,

  styles: [
    commonStyles,
    css`
      :host {
        padding: 2px 0 2px 14px;
        border-inline-start: 3px solid var(--line);
      }
      strong {
        font-size: 17px;
        font-weight: 650;
      }
    `,
  ],
});
