import { css, html, nothing } from 'lit';
import { defineCell } from 'ss-collection-view';
import { commonStyles, picture } from '../cells/common.js';

const guideLink = (country) => html`
  <a href=${country.url}>${picture('flag', country.flagUrl)} Guide to ${country.name}</a>
`;

// With no `size`, the view measures each message.
export const ChatMessage = defineCell('chat-message', {
  render: ({ from, text, country }) => html`
    <div class="bubble ${from}">
      <span class="sender">${from === 'you' ? 'You:' : 'Atlas bot:'}</span>
      <p>${text}</p>
      ${country ? guideLink(country) : nothing}
    </div>
  `,

  styles: [
    commonStyles,
    css`
      :host {
        display: flex;
      }
      .bubble {
        max-width: min(85%, 520px);
        padding: 10px 16px;
        border-radius: 18px;
        overflow-wrap: anywhere;
      }
      .bot {
        border: 1px solid var(--line);
        border-end-start-radius: 4px;
        background: var(--surface);
      }
      .you {
        margin-inline-start: auto;
        border-end-end-radius: 4px;
        background: var(--accent);
        color: var(--on-accent);
      }
      .sender {
        position: absolute;
        clip-path: inset(50%);
      }
      a {
        display: flex;
        align-items: center;
        gap: 8px;
        margin-top: 10px;
        padding: 9px 1px 1px;
        border-top: 1px solid var(--line);
        color: var(--accent);
        font-size: 14px;
        font-weight: 600;
      }
      a:hover {
        text-decoration: underline;
      }
    `,
  ],
});
