import { TagResolver } from '../../cells/tag-resolver.js';
import type { CellClass } from '../../index.js';
import { tableError } from '../errors.js';
import type { Field } from '../fields.js';
import type { Arrangement } from '../order/arranger.js';
import type { ConfigureCell, Truncation } from '../types.js';
import { identitiesOf } from './column-identity.js';
import { ColumnLayout } from './column-layout.js';
import type { InlineCells } from './inline-cells.js';
import { TextMetrics } from './text-metrics.js';

export interface SheetOptions {
  wraps: boolean;
  shrinks: boolean;
  maxLines: number | undefined;
  resizable: boolean;
  inlineCells: InlineCells | undefined;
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
  readonly tags: TagResolver;
  fields: readonly Field[] = [];
  sort: Arrangement['sort'];
  options: SheetOptions = {
    wraps: false,
    shrinks: false,
    maxLines: undefined,
    resizable: false,
    inlineCells: undefined,
    truncate: 'tail',
    frozenColumns: 0,
    maxColumnWidth: undefined,
    configureCell: undefined,
  };
  /** Goes up when every cell must be drawn again. */
  version = 0;
  readonly #delegate: SheetDelegate;
  #lastFailure: string | undefined;
  #named: { fields: readonly Field[]; identities: readonly string[] } | undefined;

  constructor(delegate: SheetDelegate) {
    this.#delegate = delegate;
    this.tags = new TagResolver(
      () => delegate.cellTypeDefined(),
      (text) => delegate.report(tableError(text), 'define'),
    );
  }

  /** A callback that throws for every row is reported once, and not for each. */
  readonly reportCell = (error: unknown): void => {
    const failure = `${this.version} ${error instanceof Error ? error.message : typeof error}`;
    if (failure === this.#lastFailure) return;
    this.#lastFailure = failure;
    this.#delegate.report(error, 'cell');
  };

  /** What each column is known by when it is defined anew. */
  get identities(): readonly string[] {
    const { fields } = this;
    if (this.#named?.fields !== fields) {
      this.#named = { fields, identities: identitiesOf(fields.map(({ column }) => column)) };
    }
    return this.#named.identities;
  }

  inlineCellOf(index: number): CellClass | undefined {
    return this.options.inlineCells?.(this.fields[index].column, this.identities[index]);
  }

  /** Whether something shows a column's values in place of text. */
  isCustom(index: number): boolean {
    return !!(this.fields[index].column.cell ?? this.inlineCellOf(index));
  }

  /** Whether a cell may need more than one line. */
  mayWrap(column: number, row: unknown): boolean {
    const field = this.fields[column];
    if (this.isCustom(column)) return true;
    const text = field.quietTextIn(row);
    const room = this.layout.widths[column] - this.metrics.padding - 1;
    return text.includes('\n') || this.metrics.widthOf(text) > room;
  }
}
