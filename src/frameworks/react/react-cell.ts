import { createElement, type ComponentType } from 'react';
import { STARTS_AFRESH } from '../../cells/cell-contract.js';
import { RENDER_NOW } from '../../cells/render-now.js';
import type { CellDefinition } from '../../core/index.js';
import { isObject, message, refuse } from '../../model/errors.js';
import type { CellContext } from '../../model/types.js';
import type { RowStore } from '../shared/row-store.js';
import { reportFailure, storeAbove } from './cell-host.js';
import type { Render } from './rows.js';

/** What the component of a `reactCell` gets. */
export interface CellProps<T = unknown, Context extends CellContext = CellContext> {
  data: T;
  /** In a column of a table, it is a `TableCellContext`. */
  context: Context;
}

export type ReactCellOptions<T> = Pick<CellDefinition<T>, 'size'>;

export type ReactCellClass<T> = new () => HTMLElement & {
  configure(data: T, context: CellContext): void;
};

let lastTagNumber = 0;

/** Makes a cell from a React component. Call it once for each component, outside any render. */
export function reactCell<T = unknown, Context extends CellContext = CellContext>(
  Component: ComponentType<CellProps<T, Context>>,
  options?: ReactCellOptions<T>,
): ReactCellClass<T> {
  // `memo`, `lazy` and `forwardRef` give objects. So does JSX, which has `props`.
  const isWrapped = isObject(Component) && '$$typeof' in Component && !('props' in Component);
  if (typeof Component !== 'function' && !isWrapped) {
    refuse(
      'the first argument of reactCell',
      'a component, such as Row and not <Row />',
      Component,
    );
  }
  if (options?.size !== undefined && typeof options.size !== 'function') {
    refuse('the size option of reactCell', 'a function', options.size);
  }
  // A server has no HTMLElement to extend.
  if (typeof HTMLElement === 'undefined') return class {} as ReactCellClass<T>;

  const render: Render = (data, context) =>
    createElement(Component, { data, context } as CellProps<T, Context>);
  class ReactCell extends HTMLElement {
    static size = options?.size;
    static readonly [STARTS_AFRESH] = true;

    #content: CellProps | undefined;
    #store: RowStore<Render> | undefined;

    configure(data: T, context: CellContext): void {
      const { signal } = context;
      if (signal !== this.#content?.context.signal) {
        this.#store?.end(this);
        signal.addEventListener(
          'abort',
          () => signal === this.#content?.context.signal && this.#end(),
        );
      }
      this.#content = { data, context };
      this.#publish();
    }

    [RENDER_NOW](): void {
      this.#store?.publish('now');
    }

    connectedCallback(): void {
      this.#publish();
    }

    /** A cell that is only moved keeps its state. */
    disconnectedCallback(): void {
      queueMicrotask(() => {
        if (this.isConnected) return;
        this.#store?.end(this);
        this.#store = undefined;
      });
    }

    #end(): void {
      this.#content = undefined;
      this.#store?.end(this);
    }

    #publish(): void {
      const content = this.#content;
      if (!content || !this.isConnected) return;
      this.#store ??= storeAbove(this);
      if (this.#store) this.#store.show(this, content.data, content.context, render);
      else queueMicrotask(() => this.#publishOrFail(content));
    }

    /** A ref callback can make the view lay out just before React tells the store about it. */
    #publishOrFail(content: CellProps): void {
      if (content !== this.#content || !this.isConnected) return;
      if (storeAbove(this)) return this.#publish();
      const advice = 'Use <CollectionView> or <DataTable> from "ss-collection-view/react".';
      reportFailure(content, new Error(message(`a reactCell has no React parent. ${advice}`)));
    }
  }
  customElements.define(freeTag(), ReactCell);
  return ReactCell;
}

/** Another copy of this module may have taken some of the names. */
function freeTag(): string {
  const tag = `ss-react-cell-${++lastTagNumber}`;
  return customElements.get(tag) ? freeTag() : tag;
}
