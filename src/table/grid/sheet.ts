import type { CellClass } from '../../index.js';
import { tableError } from '../errors.js';
import type { Field } from '../fields.js';
import type { Arrangement } from '../order/arranger.js';
import type { Column, ConfigureCell, Truncation } from '../types.js';
import { ColumnLayout } from './column-layout.js';
import { TextMetrics } from './text-metrics.js';

/** A cell's module may load after the data does, so a missing tag is not an error at once. */
const DEFINITION_PATIENCE_MS = 2000;

export interface SheetOptions {
  wraps: boolean;
  truncate: Truncation;
  frozenColumns: number;
  maxColumnWidth: number | undefined;
  configureCell: ConfigureCell | undefined;
}

export interface SheetDelegate {
  report(error: unknown, phase: 'cell' | 'define'): void;
  cellTypeDefined(): void;
}

/** By the view that holds the rows, which is how a row finds its own. */
export const sheets = new WeakMap<object, Sheet>();

/** What all the rows of a table draw from. */
export class Sheet {
  readonly layout = new ColumnLayout();
  readonly metrics = new TextMetrics();
  fields: readonly Field[] = [];
  sort: Arrangement['sort'];
  options: SheetOptions = {
    wraps: false,
    truncate: 'tail',
    frozenColumns: 0,
    maxColumnWidth: undefined,
    configureCell: undefined,
  };
  /** Goes up when every cell must be drawn again. */
  version = 0;
  readonly #delegate: SheetDelegate;
  readonly #awaitedTags = new Set<string>();
  #lastFailure: string | undefined;

  constructor(delegate: SheetDelegate) {
    this.#delegate = delegate;
  }

  /** A callback that throws for every row is reported once, and not for each. */
  readonly reportCell = (error: unknown): void => {
    const failure = `${this.version} ${error instanceof Error ? error.message : typeof error}`;
    if (failure === this.#lastFailure) return;
    this.#lastFailure = failure;
    this.#delegate.report(error, 'cell');
  };

  resolveCell(cell: NonNullable<Column['cell']>): CellClass | undefined {
    if (typeof cell !== 'string') return cell;
    const type = customElements.get(cell);
    if (type || this.#awaitedTags.has(cell)) return type;
    this.#awaitedTags.add(cell);
    Sheet.#await(cell, new WeakRef(this));
    return undefined;
  }

  /** Whether a cell may need more than one line. */
  mayWrap(column: number, row: unknown): boolean {
    const field = this.fields[column];
    if (field.column.cell) return true;
    const text = field.quietTextIn(row);
    const room = this.layout.widths[column] - this.metrics.padding - 1;
    return text.includes('\n') || this.metrics.widthOf(text) > room;
  }

  // The registry keeps this callback for good, so it must not keep the table.
  static #await(tag: string, reference: WeakRef<Sheet>): void {
    const delegate = (): SheetDelegate | undefined => {
      const sheet = reference.deref();
      return sheet && sheet.#delegate;
    };
    const timer = setTimeout(() => {
      const text = `"${tag}" is not a registered custom element. Import the module that defines it.`;
      delegate()?.report(tableError(text), 'define');
    }, DEFINITION_PATIENCE_MS);
    customElements.whenDefined(tag).then(
      () => {
        clearTimeout(timer);
        delegate()?.cellTypeDefined();
      },
      // A tag that is not a valid name is reported by the timer.
      () => undefined,
    );
  }
}
