import { css, html, LitElement, nothing } from 'lit';
import { ROW_HEIGHT } from './data.js';

/** The row that every list shows. One with notes has to be measured. */
export class RowCell extends LitElement {
  static properties = { data: { attribute: false } };
  static size = (row) => (row.notes === undefined ? { height: ROW_HEIGHT } : undefined);
  static styles = css`
    :host {
      display: block;
      width: 100%;
    }
    article {
      display: flex;
      gap: 12px;
      padding: 5px 12px 4px;
      border-bottom: 1px solid #ddd;
      font: 14px/20px sans-serif;
    }
    span {
      width: 40px;
      height: 40px;
      border-radius: 50%;
      background: #dde6f5;
      line-height: 40px;
      text-align: center;
    }
    h3,
    p {
      margin: 0;
      font-size: inherit;
      white-space: pre-line;
    }
  `;

  render() {
    if (!this.data) return nothing;
    const { id, title, subtitle, notes } = this.data;
    return html`<article>
      <span>${id % 100}</span>
      <div>
        <h3>${title}</h3>
        <p>${subtitle}${notes}</p>
      </div>
    </article>`;
  }
}
customElements.define('row-cell', RowCell);

/** The slide of every carousel, and the tile of a rail. It fills the space it is given. */
export class CardCell extends LitElement {
  static properties = { data: { attribute: false } };
  static size = (_, parent) => parent;
  static styles = css`
    :host {
      display: block;
      box-sizing: border-box;
      width: 100%;
      height: 100%;
      padding: 12px;
      background: linear-gradient(120deg, #dde6f5, #f5e6dd);
      font: 12px/16px sans-serif;
    }
    h3,
    p {
      margin: 0;
    }
  `;

  render() {
    if (!this.data) return nothing;
    return html`<h3>${this.data.title}</h3>
      <p>${this.data.subtitle}</p>`;
  }
}
customElements.define('card-cell', CardCell);

export function createCard(data) {
  return Object.assign(new CardCell(), { data });
}
