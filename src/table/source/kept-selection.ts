import { engineOf } from '../../core/engine-of.js';
import type { PagedSource } from '../../features/range/paged-source.js';
import type { SelectionController } from '../../features/selection/index.js';
import type { SSCollectionView } from '../../index.js';
import { isPending } from '../../model/pending.js';

export type KeyOf = (row: unknown) => unknown;

/**
 * Keeps rows selected by key while a server puts them in another order. Left alone, the view would
 * keep the places selected, since a row that is not loaded matches any other.
 */
export class KeptSelection {
  readonly #view: SSCollectionView;
  readonly #announce: () => void;
  #rows: PagedSource | undefined;
  #keyOf: KeyOf = () => undefined;

  constructor(view: SSCollectionView, announce: () => void) {
    this.#view = view;
    this.#announce = announce;
  }

  /** Undefined until the view has had a selection mode, or any input. */
  get #controller(): SelectionController | undefined {
    return engineOf(this.#view).peer('selection');
  }

  /** Takes the selection over to `rows`, which `show` puts in the view. */
  carry(rows: PagedSource, keyOf: KeyOf, hasSameMembers: boolean, show: () => void): void {
    const controller = this.#controller;
    const before = controller?.current.snapshot();
    const isInPlace = rows === this.#rows;
    const isAll = hasSameMembers && !isInPlace && this.#isAllSelected;
    const kept = isInPlace ? before?.parked : isAll ? new Map() : this.#byKey();
    if (isInPlace && controller) controller.current.parked = new Map();
    else controller?.current.clear();
    this.#rows = rows;
    this.#keyOf = keyOf;
    show();
    if (!controller) return;
    if (!isInPlace) controller.forgetRangeStart();
    controller.current.parked = kept ?? new Map();
    if (isAll) controller.current.fill(0, 0, rows.length, true);
    if (!kept) this.#announce();
  }

  /** Selects these rows and no others, wherever they turn out to be. */
  set(rows: readonly unknown[]): void {
    const { selection: mode } = this.#view;
    const selection = this.#controller?.current;
    if (!selection || mode === 'none') return;
    const allowed = rows.filter((row) => !isPending(row)).slice(mode === 'single' ? -1 : 0);
    const wanted = new Map(allowed.map((row) => [this.#idOf(row), row]));
    const current = this.#byKey();
    if (current?.size === wanted.size && [...wanted.keys()].every((id) => current.has(id))) return;
    selection.clear();
    selection.parked = wanted;
    this.#claim();
    engineOf(this.#view).refreshCells();
    this.#announce();
  }

  /** Call it when the view has rows that it did not have. */
  rowsArrived(): void {
    if (!this.#controller?.current.parked.size) return;
    const areGone = this.#claim();
    engineOf(this.#view).refreshCells();
    if (areGone) this.#announce();
  }

  /** Selects the kept rows that are loaded now. Returns whether others have proved to be gone. */
  #claim(): boolean {
    const rows = this.#rows;
    const selection = this.#controller?.current;
    if (!rows || !selection?.parked.size || !selection.sections.length) return false;
    const parked = new Map(selection.parked);
    let loaded = 0;
    for (const [page, items] of rows.pages) {
      const start = page * rows.pageSize;
      for (let item = start; item < Math.min(start + items.length, rows.length); item++) {
        loaded++;
        if (parked.delete(this.#idOf(items[item - start]))) selection.fill(0, item, item + 1, true);
      }
    }
    const areGone = parked.size > 0 && rows.isCounted && loaded === rows.length;
    selection.parked = areGone ? new Map() : parked;
    return areGone;
  }

  get #isAllSelected(): boolean {
    const selection = this.#controller?.current;
    const count = selection?.sections[0]?.count;
    // With all rows loaded, their keys do as well, and also tell which of them are gone.
    return !!count && !this.#byKey() && !selection.snapshot().fill(0, 0, count, true);
  }

  /** Undefined if a selected row could not be known again: it is not loaded, or has no key. */
  #byKey(): Map<unknown, unknown> | undefined {
    const selection = this.#controller?.current;
    const rows = new Map(selection?.parked);
    for (const { item } of selection?.paths() ?? []) {
      const row = this.#rows?.at(item);
      if (row === undefined || this.#idOf(row) === row) return undefined;
      rows.set(this.#idOf(row), row);
    }
    return rows;
  }

  /** As the view finds it. */
  #idOf(row: unknown): unknown {
    return this.#keyOf(row) ?? (row as { id?: unknown } | null)?.id ?? row;
  }
}
