import { css, html } from 'lit';
import { defineCell } from 'ss-collection-view';
import { commonStyles } from '../cells/common.js';

export const GroupHeader = defineCell('group-header', {
  size: () => ({ height: 48 }),

  render: ({ title, count, collapsed }) => html`
    <h2>
      <button data-action="toggle" aria-expanded=${!collapsed}>
        <span class="truncate">${title}</span> <span class="count muted">${count}</span>
      </button>
    </h2>
  `,

  styles: [
    commonStyles,
    css`
      :host {
        padding-inline: var(--gutter);
        background: var(--page);
      }
      h2 {
        height: 100%;
        border-top: 1px solid var(--line);
        font-size: 17px;
        letter-spacing: -0.015em;
      }
      button {
        display: flex;
        align-items: center;
        gap: 10px;
        width: 100%;
        height: 100%;
      }
      .count {
        padding: 1px 9px;
        border-radius: 99px;
        background: var(--tint);
        font-weight: 500;
      }
      button::after {
        content: '';
        margin-inline: auto 8px;
        padding: 3px;
        border: solid var(--muted);
        border-width: 0 2px 2px 0;
        rotate: 45deg;
      }
      [aria-expanded='false']::after {
        rotate: -45deg;
      }
    `,
  ],
});
