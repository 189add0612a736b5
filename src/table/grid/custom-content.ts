import { REPORT_FAILURE, type CellElement } from '../../cells/cell-contract.js';
import type { CellClass, CellContext } from '../../index.js';
import { tableError } from '../errors.js';
import type { TableCellContext, TableCellInfo } from '../types.js';

/** The custom element of a column's `cell`, held to the same contract as a view's cells. */
export class CustomContent {
  readonly element: CellElement;
  readonly #type: CellClass;
  readonly #isInline: boolean;
  #controller: AbortController | undefined;
  #shown: [row: CellContext, column: unknown] | undefined;

  /** An inline cell's class is no custom element, and belongs to one column however that is defined. */
  constructor(type: CellClass, isInline: boolean) {
    if (!isInline && customElements.getName?.(type) === null) {
      const text = `the class ${type.name} is not a registered custom element.`;
      throw tableError(`${text} Pass it to customElements.define first.`, TypeError);
    }
    this.#type = type;
    this.#isInline = isInline;
    this.element = new type();
  }

  show(value: unknown, info: TableCellInfo, row: CellContext, report: (e: unknown) => void): void {
    const { element } = this;
    const column = this.#isInline ? this.#type : info.column;
    if (this.#shown && (this.#shown[0] !== row || this.#shown[1] !== column)) {
      this.release();
      element.prepareForReuse?.();
    }
    this.#shown = [row, column];
    const { signal } = (this.#controller ??= this.#endingWith(row.signal));
    const fail = (error: unknown): void => {
      if (!signal.aborted || (error as Error | undefined)?.name !== 'AbortError') report(error);
    };
    const context: TableCellContext & { [REPORT_FAILURE]: typeof fail } = {
      ...info,
      id: row.id,
      variant: undefined,
      send: (action, payload) => row.send(action, payload),
      signal,
      get indexPath() {
        return row.indexPath;
      },
      [REPORT_FAILURE]: fail,
    };
    let result: unknown;
    if (element.configure) result = element.configure(value, context);
    else if (this.#type.configure) result = this.#type.configure(element, value, context);
    else element.data = value;
    if (result instanceof Promise) result.catch(fail);
  }

  release(): void {
    this.#controller?.abort();
    this.#controller = undefined;
  }

  #endingWith(rowSignal: AbortSignal): AbortController {
    const controller = new AbortController();
    rowSignal.addEventListener('abort', () => controller.abort(), { signal: controller.signal });
    return controller;
  }
}
