import { LitElement, type CSSResultGroup, type PropertyDeclarations } from 'lit';
import { refuse } from '../model/errors.js';
import type { CellContext, Size } from '../model/types.js';
import { REPORT_FAILURE, type ReportingContext } from './cell-contract.js';

/** A Lit cell: it renders again whenever the view gives it data. */
export class SSCell<T = unknown> extends LitElement {
  static override properties: PropertyDeclarations = {
    data: { attribute: false },
    context: { attribute: false },
  };

  declare data: T;
  declare context: CellContext;

  configure(data: T, context: CellContext): void {
    this.data = data;
    this.context = context;
    // The same object may have changed inside, as when the app calls `reconfigureItems`.
    this.requestUpdate();
  }

  protected override performUpdate(): void {
    try {
      super.performUpdate();
    } catch (error) {
      const context = this.context as ReportingContext | undefined;
      if (!context?.[REPORT_FAILURE]) throw error;
      context[REPORT_FAILURE](error);
    }
  }
}

export interface CellDefinition<T> {
  size?(this: void, data: T, parent: Size): Partial<Size> | undefined | void;
  styles?: CSSResultGroup;
  render(this: void, data: T, context: CellContext): unknown;
}

/** Defines a cell element in one call, and returns its class. */
export function defineCell<T = unknown>(
  tag: string,
  definition: CellDefinition<T>,
): new () => SSCell<T> {
  if (typeof definition?.render !== 'function') {
    refuse(`the render option of "${tag}"`, 'a function', definition?.render);
  }
  const styles = ([definition.styles ?? []] as unknown[]).flat();
  if (styles.some((style) => typeof style !== 'object')) {
    refuse(`the styles option of "${tag}"`, 'made with the css`…` tag', definition.styles);
  }
  class DefinedCell extends SSCell<T> {
    static override styles = definition.styles;
    static size = definition.size;

    protected override render(): unknown {
      return definition.render(this.data, this.context);
    }
  }
  customElements.define(tag, DefinedCell);
  return DefinedCell;
}
