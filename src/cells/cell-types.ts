import { isLength } from '../model/checks.js';
import { isObject, message, show } from '../model/errors.js';
import type { CellClass, CellType, Size } from '../model/types.js';
import { isElement } from './nodes.js';
import { TagResolver } from './tag-resolver.js';

function nameOf(cell: CellType): string {
  return typeof cell === 'string' ? cell : (customElements.getName?.(cell) ?? cell.name);
}

export interface CellTypesDelegate {
  report(error: unknown, phase: 'define' | 'size'): void;
  cellTypeDefined(): void;
}

/** Resolves a view's cell types, and guards calls of `static size`. */
export class CellTypes extends TagResolver {
  readonly #delegate: CellTypesDelegate;
  readonly #badlySized = new Set<CellType>();

  constructor(delegate: CellTypesDelegate) {
    super(
      () => delegate.cellTypeDefined(),
      (text) => delegate.report(new Error(message(text)), 'define'),
    );
    this.#delegate = delegate;
  }

  /** A size that throws or makes no sense is reported, and the cell is measured instead. */
  declaredSize(cell: CellType, data: unknown, parent: Size): Partial<Size> | undefined {
    try {
      const type = this.resolve(cell);
      if (type?.size && typeof type.size !== 'function') {
        throw new TypeError(
          message(`the size of "${nameOf(cell)}" must be a function that returns {width, height}.`),
        );
      }
      const size = type?.size?.(data, parent) ?? undefined;
      if (size !== undefined) checkSize(size, cell);
      return size;
    } catch (error) {
      if (!this.#badlySized.has(cell)) this.#delegate.report(error, 'size');
      this.#badlySized.add(cell);
      return undefined;
    }
  }

  /** Lets a bad size be reported again, for new data. */
  forgetErrors(): void {
    this.#badlySized.clear();
  }
}

function checkSize(size: Partial<Size>, cell: CellType): void {
  const fail = (what: string): never => {
    const advice = 'Return {width, height} as numbers of 0 or more, or leave one out.';
    throw new RangeError(message(`the size of "${nameOf(cell)}" ${what}. ${advice}`));
  };
  if (!isObject(size)) fail(`is ${show(size)}`);
  if (!isLength(size.width ?? 0)) fail(`has a width of ${show(size.width)}`);
  if (!isLength(size.height ?? 0)) fail(`has a height of ${show(size.height)}`);
}

/** Uses `new`, since `createElement` hands a constructor's error to the window and not to us. */
export function createCell(type: CellClass): HTMLElement {
  const isUnregistered =
    type.prototype instanceof HTMLElement && customElements.getName?.(type) === null;
  const element = isUnregistered ? undefined : new type();
  if (isElement(element)) return element;
  const text = `the cell class ${type.name || '(anonymous)'} is not a registered custom element.`;
  throw new TypeError(message(`${text} Pass it to customElements.define first.`));
}
