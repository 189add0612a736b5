import { css, html } from 'lit';
import { defineCell } from 'ss-collection-view';
import { commonStyles } from '../cells/common.js';

const CONTENT = {
  loading: 'Loading earlier messages…',
  failed: html`Earlier messages could not be loaded. <button data-action="retry">Retry</button>`,
  complete: 'The conversation starts here.',
};

export const HistoryStatus = defineCell('history-status', {
  size: () => ({ height: 56 }),

  render: (status) => html`<p class="muted">${CONTENT[status]}</p>`,

  styles: [
    commonStyles,
    css`
      :host {
        display: grid;
        place-items: center;
      }
      button {
        padding: 4px;
        color: var(--accent);
        font-weight: 600;
      }
    `,
  ],
});
