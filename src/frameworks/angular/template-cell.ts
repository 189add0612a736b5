import { REPORT_FAILURE, type ReportingContext } from '../../cells/cell-contract.js';
import { refuse } from '../../model/errors.js';
import type { CellContext } from '../../model/types.js';
import { RowStore, type PlacedRow, type Row } from '../shared/row-store.js';
import { slotCell, type ItemSize } from '../shared/slot-cell.js';

/** What the template of a `templateCell` gets: `<ng-template let-item let-context="context">`. */
export interface TemplateContext<T> {
  $implicit: T;
  context: CellContext;
}

// As much of Angular's types as is used here, so that the package needs nothing of Angular.
interface EmbeddedView {
  readonly rootNodes: Node[];
  detectChanges(): void;
  destroy(): void;
}

interface Template<T> {
  createEmbeddedView(context: TemplateContext<T>): unknown;
}

interface ViewContainer {
  createEmbeddedView(template: never, context: never): EmbeddedView;
}

interface Shown {
  readonly view: EmbeddedView;
  readonly scope: TemplateContext<unknown>;
}

/** Makes a cell from an `<ng-template let-item>`. Each item gets a view of its own. */
export function templateCell<T = unknown>(
  template: Template<T>,
  container: ViewContainer,
  options?: { itemSize?: ItemSize<T> },
): new () => HTMLElement & { configure?(data: T, context: CellContext): void } {
  if (typeof template?.createEmbeddedView !== 'function') {
    refuse('the first argument of templateCell', 'a TemplateRef', template);
  }
  if (typeof container?.createEmbeddedView !== 'function') {
    refuse('the second argument of templateCell', 'a ViewContainerRef', container);
  }
  const store = new RowStore<undefined>();
  const shown = new Map<number, Shown>();
  const rendered = new WeakSet<Row<undefined>>();

  function render({ key, element, data, context }: PlacedRow<undefined>): void {
    let row = shown.get(key);
    if (!row) {
      const scope = { $implicit: data, context };
      row = { scope, view: container.createEmbeddedView(template as never, scope as never) };
      shown.set(key, row);
      element.append(...row.view.rootNodes);
    }
    row.scope.$implicit = data;
    row.view.detectChanges();
  }

  function destroy(key: number): void {
    shown.get(key)?.view.destroy();
    shown.delete(key);
  }

  store.subscribe(({ placed }) => {
    const keys = new Set(placed.map(({ key }) => key));
    for (const key of shown.keys()) if (!keys.has(key)) destroy(key);
    for (const row of placed) {
      if (rendered.has(row)) continue;
      rendered.add(row);
      try {
        render(row);
      } catch (error) {
        // Angular would meet the error again in each check of the component around it.
        destroy(row.key);
        (row.context as ReportingContext)[REPORT_FAILURE]?.(error);
      }
    }
  });
  return Object.assign(
    slotCell(store, () => undefined),
    { size: options?.itemSize },
  );
}
