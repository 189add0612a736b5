import type { ComponentType } from 'react';
import type { CellContext, CellDefinition } from '../../index.js';
import { isObject, message, refuse } from '../../model/errors.js';
import { isFadingOut } from '../../viewport/dom.js';
import { CellStore, type CellContent, type CellProps } from './cell-store.js';
import { reportFailure } from './report-failure.js';

export type ReactCellOptions<T> = Pick<CellDefinition<T>, 'size'>;

export type ReactCellClass<T> = new () => HTMLElement & {
  configure(data: T, context: CellContext): void;
};

let lastKey = 0;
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
  // A server renders no cells, and has no HTMLElement to extend.
  if (typeof HTMLElement === 'undefined') return class {} as ReactCellClass<T>;

  const Untyped = Component as unknown as CellContent['Component'];
  class ReactCell extends HTMLElement {
    static size = options?.size;

    #content: CellContent | undefined;
    #store: CellStore | undefined;

    configure(data: T, context: CellContext): void {
      const { signal } = context;
      const isSameItem = signal === this.#content?.context.signal;
      const key = isSameItem ? this.#content!.key : ++lastKey;
      if (!isSameItem) signal.addEventListener('abort', () => queueMicrotask(() => this.#rest()));
      this.#content = { element: this, Component: Untyped, key, data, context };
      this.#publish();
    }

    connectedCallback(): void {
      this.#publish();
    }

    disconnectedCallback(): void {
      this.#store?.clear(this);
      this.#store = undefined;
    }

    /** Ends the component of a cell that waits for reuse. One that fades out keeps it. */
    #rest(): void {
      if (!this.#content?.context.signal.aborted || isFadingOut(this)) return;
      this.#content = undefined;
      this.#store?.clear(this);
    }

    #publish(): void {
      const content = this.#content;
      if (!content || !this.isConnected) return;
      this.#store ??= CellStore.above(this);
      if (this.#store) this.#store.show(content);
      else queueMicrotask(() => this.#publishOrFail(content));
    }

    /** A ref callback can make the view lay out just before React tells the store about it. */
    #publishOrFail(content: CellContent): void {
      if (content !== this.#content || !this.isConnected) return;
      if (CellStore.above(this)) return this.#publish();
      const advice = 'Use <CollectionView> or <DataTable> from "ss-collection-view/react".';
      reportFailure(
        content.context,
        new Error(message(`a reactCell has no React parent. ${advice}`)),
      );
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
