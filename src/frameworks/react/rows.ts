import { Component, createElement, Suspense, useState, type ReactNode } from 'react';
import { createPortal, flushSync } from 'react-dom';
import type { CellContext } from '../../model/types.js';
import type { PlacedRow, Row, RowStore } from '../shared/row-store.js';
import type { ServedSection } from '../shared/section-binder.js';
import type { Style } from '../shared/served-sizes.js';
import { useCommitEffect } from './use-commit-effect.js';

export type Render = (data: unknown, context: CellContext) => ReactNode;

type OnFailure = (row: Row<Render>, error: unknown) => void;

interface GuardProps {
  row: Row<Render> | PlacedRow<Render>;
  onFailure: OnFailure;
  /** It is rendered where it stands, as on a server. */
  isServed?: boolean;
}

interface GuardState {
  hasFailed: boolean;
  row?: Row<Render>;
}

/** A component of its own, so that a `renderItem` that throws is caught like what it returns. */
function Content({ row: { render, data, context } }: { row: Row<Render> }): ReactNode {
  return render(data, context);
}

/** Renders one row, and keeps its errors and its suspending from the rest of the app. */
class RowGuard extends Component<GuardProps, GuardState> {
  override state: GuardState = { hasFailed: false };

  /** A row that failed gets another try with each change. */
  static getDerivedStateFromProps({ row }: GuardProps, state: GuardState): GuardState {
    return row === state.row ? state : { hasFailed: false, row };
  }

  static getDerivedStateFromError(): GuardState {
    return { hasFailed: true };
  }

  override componentDidCatch(error: unknown): void {
    this.props.onFailure(this.props.row, error);
  }

  override shouldComponentUpdate({ row }: GuardProps, { hasFailed }: GuardState): boolean {
    return row !== this.props.row || hasFailed !== this.state.hasFailed;
  }

  override render(): ReactNode {
    if (this.state.hasFailed) return null;
    const { row, isServed } = this.props;
    const content = createElement(Content, { row });
    // React would hydrate a boundary later than the view, and may need a script to show it at all.
    if (isServed) return content;
    return createPortal(
      createElement(Suspense, { fallback: null }, content),
      (row as PlacedRow<Render>).element,
    );
  }
}

interface RowListProps {
  store: RowStore<Render>;
  onFailure: OnFailure;
  served?: ServedSection | undefined;
}

/** Holds the rows in a state of its own, so that scrolling renders nothing else. */
export function RowList({ store, served, onFailure }: RowListProps): ReactNode {
  const [rows, setRows] = useState(() => store.rows);
  useCommitEffect(
    () =>
      store.subscribe((next, occasion) =>
        occasion === 'update' ? setRows(next) : renderAtOnce(() => setRows(next)),
      ),
    [store],
  );
  const box = (index: number | undefined, style?: Style): ReactNode => {
    if (index === undefined) return null;
    const row = rows.served[index];
    return createElement(
      'div',
      { key: index, style },
      row && createElement(RowGuard, { row, onFailure, isServed: true }),
    );
  };
  const flow =
    served &&
    createElement(
      'div',
      { key: 'flow', ...served.flow.attributes, style: served.flow.style },
      served.items.map(({ index, style }) => box(index, style)),
    );
  const portals = rows.placed.map((row) =>
    createElement(RowGuard, { key: row.key, row, onFailure }),
  );
  return [box(served?.header), flow, box(served?.footer), portals];
}

/** The view asks for this render and no test does, so React is not to warn that it is outside `act`. */
function renderAtOnce(update: () => void): void {
  const scope = globalThis as { IS_REACT_ACT_ENVIRONMENT?: boolean };
  const isInTest = scope.IS_REACT_ACT_ENVIRONMENT;
  if (isInTest) scope.IS_REACT_ACT_ENVIRONMENT = false;
  try {
    flushSync(update);
  } finally {
    if (isInTest) scope.IS_REACT_ACT_ENVIRONMENT = isInTest;
  }
}
