import { OwnedAttributes } from '../../core/access/owned-attributes.js';
import { Controller } from '../../core/controller.js';
import { isObject, refuse } from '../../model/errors.js';
import { isPending } from '../../model/pending.js';
import type { LiveCell } from '../../viewport/types.js';
import type { SelectionController } from '../selection/index.js';
import type { SwipeAction } from './api.js';

export type Side = 'start' | 'end';
export type Sides = Record<Side, readonly SwipeAction[]>;

/** Asks the app for each row's actions, and says so to the browser and to assistive technology. */
export class ActionsController extends Controller {
  readonly phase = 'state';
  readonly #attributes = new OwnedAttributes();
  /** By element: most rows have the same actions, so a reused one needs no write. */
  readonly #descriptions = new WeakMap<Element, string>();
  /** A fault would come again for every row, and once for each model is enough. */
  #hasFailed = false;

  /** Undefined for a cell that has none, or where a sideways move scrolls. */
  of(cell: LiveCell): Sides | undefined {
    const { collection, host } = this;
    if (cell.kind !== 'cell' || cell.section.viewport.port.axis.horizontal) return undefined;
    const { detail } = cell;
    if (isPending(detail.id)) return undefined;
    if (collection.peer<SelectionController>('selection')?.disables(detail)) return undefined;
    try {
      return checkSides(host.swipeActions?.(detail) ?? {});
    } catch (error) {
      if (!this.#hasFailed) collection.report(error, 'action');
      this.#hasFailed = true;
      return undefined;
    }
  }

  modelChanged(): void {
    this.#hasFailed = false;
  }

  cellPlaced(cell: LiveCell): void {
    const sides = this.of(cell);
    const labels = sides && [...sides.start, ...sides.end].map(({ label }) => label);
    this.#describe(cell, labels ? this.host.labels.hasActions(labels) : '');
  }

  cellReleased(cell: LiveCell): void {
    if (cell.pooled.isAuthored) this.#describe(cell, '');
  }

  #describe({ element, pooled }: LiveCell, description: string): void {
    if (description === (this.#descriptions.get(element) ?? '')) return;
    this.#descriptions.set(element, description);
    // The browser must know before a finger lands that a sideways move is not its own.
    pooled.slot.classList.toggle('swipes', !!description);
    this.#attributes.replace(
      element,
      description ? { 'aria-description': description, 'aria-keyshortcuts': 'Shift+F10' } : {},
    );
  }
}

function checkSides(result: unknown): Sides | undefined {
  if (!isObject(result) || Array.isArray(result)) {
    refuse('the result of swipeActions', 'an object with start or end', result);
  }
  const { start, end } = result as Record<Side, unknown>;
  const sides = { start: checkSide(start ?? [], 'start'), end: checkSide(end ?? [], 'end') };
  return sides.start.length + sides.end.length ? sides : undefined;
}

function checkSide(actions: unknown, side: Side): SwipeAction[] {
  if (!Array.isArray(actions)) refuse(`swipeActions().${side}`, 'an array', actions);
  (actions as (Partial<SwipeAction> | null)[]).forEach((entry, index) => {
    for (const key of ['action', 'label'] as const) {
      if (typeof entry?.[key] === 'string') continue;
      refuse(`swipeActions().${side}[${index}].${key}`, 'a string', entry?.[key]);
    }
  });
  return actions as SwipeAction[];
}
