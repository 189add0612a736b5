import { css } from '@lit/reactive-element/css-tag.js';
import { Controller } from '../../core/controller.js';
import type { Collection } from '../../core/feature.js';
import { create } from '../../viewport/dom.js';
import { Placement } from '../../viewport/placement.js';
import type { LiveCell } from '../../viewport/types.js';
import { failureText, type NodeController } from './node-controller.js';
import type { ToggleController } from './toggle-controller.js';

interface Overlay {
  readonly element: HTMLElement;
  readonly placement: Placement;
  /** What it shows, so that it is made again only for a change. */
  readonly summary: string;
}

/**
 * Lays a spinner, or an error and its button, over the end of a node's row. A row of its own would be
 * an item that the app never gave, in every event and selection.
 */
export class StatusController extends Controller {
  readonly phase = 'loading';
  readonly #nodes: NodeController;
  readonly #toggles: ToggleController;
  readonly #overlays = new Map<LiveCell, Overlay>();
  /** It must be on the page before it has anything to say. */
  readonly #announcer = create('div', { class: 'announcer', role: 'status' });

  constructor(collection: Collection, nodes: NodeController, toggles: ToggleController) {
    super(collection);
    this.#nodes = nodes;
    this.#toggles = toggles;
    collection.dom.root.append(this.#announcer);
  }

  passEnded(): void {
    const { waiting } = this.#nodes;
    if (!waiting.size && !this.#overlays.size) return;
    for (const [cell, { element, summary }] of this.#overlays) {
      if (waiting.has(cell) && summary === this.#summaryOf(cell)) continue;
      element.remove();
      this.#overlays.delete(cell);
    }
    for (const cell of waiting) this.#place(cell);
    const text = [...waiting].some((cell) => this.#hasFailed(cell)) ? failureText(this.host) : '';
    if (text !== this.#announcer.textContent) this.#announcer.textContent = text;
  }

  #hasFailed(cell: LiveCell): boolean {
    return this.#nodes.nodeOf(cell)?.status === 'failed';
  }

  #summaryOf(cell: LiveCell): string {
    const { childrenError, childrenRetry } = this.host.labels;
    return this.#hasFailed(cell) ? `${childrenError}\n${childrenRetry}` : '';
  }

  #place(cell: LiveCell): void {
    const { dom, viewport } = cell.section;
    const { start, cross, size, crossSize } = cell.frame;
    const overlay = this.#overlays.get(cell) ?? this.#createOverlay(cell);
    this.#overlays.set(cell, overlay);
    // Beside the tree, which may hold nothing but its items.
    if (overlay.element.parentNode !== dom.element) dom.items.after(overlay.element);
    overlay.placement.place(viewport.port, start - dom.origin, cross, size, crossSize);
  }

  #createOverlay(cell: LiveCell): Overlay {
    const { labels } = this.host;
    const element = create('div', { class: 'node-overlay' });
    const status = create('div', { class: 'node-status', part: 'node-status' }, element);
    if (this.#hasFailed(cell)) {
      status.classList.add('failed');
      create('span', { dir: 'auto' }, status).textContent = labels.childrenError;
      // The keyboard retries from the node itself, which keeps the tree a single tab stop.
      const button = create('button', { type: 'button', tabindex: '-1' }, status);
      button.textContent = labels.childrenRetry;
      button.addEventListener('mousedown', (event) => event.preventDefault());
      button.addEventListener('click', () => {
        cell.element.focus({ preventScroll: true });
        this.#toggles.retry(cell.indexPath);
      });
    } else create('div', { class: 'node-spinner' }, status);
    return { element, placement: new Placement(element), summary: this.#summaryOf(cell) };
  }
}

export const nodeStatusStyles = css`
  .node-overlay {
    position: absolute;
    z-index: 1;
    display: flex;
    align-items: center;
    justify-content: flex-end;
    pointer-events: none;
  }
  .node-status {
    display: flex;
    gap: 8px;
    align-items: center;
    min-width: 0;
    margin-inline: 8px;
    font-size: 0.875em;
    white-space: nowrap;
  }
  .node-status.failed {
    max-width: 75%;
    padding-inline-start: 8px;
    border-radius: 4px;
    background: Canvas;
    color: CanvasText;
  }
  .node-status > span {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .node-status > button {
    min-height: 24px;
    font: inherit;
    cursor: pointer;
    pointer-events: auto;
  }
  .node-spinner {
    width: 12px;
    height: 12px;
    border: 2px solid var(--ss-accent, currentColor);
    border-right-color: transparent;
    border-radius: 50%;
    animation: node-spin 0.9s linear infinite;
  }
  @keyframes node-spin {
    to {
      rotate: 1turn;
    }
  }
  @media (prefers-reduced-motion: reduce) {
    .node-spinner {
      animation-duration: 4s;
    }
  }
  @media (forced-colors: active) {
    .node-spinner {
      border-color: CanvasText;
      border-right-color: Canvas;
    }
  }
`;
