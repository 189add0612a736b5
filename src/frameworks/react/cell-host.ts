import { createElement, useState, type ReactNode, type RefObject } from 'react';
import { REPORT_FAILURE, type ReportingContext } from '../../cells/cell-contract.js';
import { RowStore } from '../shared/row-store.js';
import { RowList, type Render } from './rows.js';
import { useCommitEffect } from './use-commit-effect.js';

const storesByHost = new WeakMap<Node, RowStore<Render>>();

/** The store of the nearest view or table that React rendered, through any shadow roots. */
export function storeAbove(node: Node): RowStore<Render> | undefined {
  const parent = node instanceof ShadowRoot ? node.host : node.parentNode;
  return parent ? (storesByHost.get(parent) ?? storeAbove(parent)) : undefined;
}

/** Turns an error into the view's `ss-error`. */
export function reportFailure({ context }: { context: ReportingContext }, error: unknown): void {
  if (context[REPORT_FAILURE]) context[REPORT_FAILURE](error);
  else reportError(error);
}

/** Renders the `reactCell`s inside an element. Call it before the effect that gives that its data. */
export function useReactCells(host: RefObject<HTMLElement | null>): ReactNode {
  const [store] = useState(() => new RowStore<Render>());
  useCommitEffect(() => void storesByHost.set(host.current!, store), [host, store]);
  return createElement(RowList, { store, onFailure: reportFailure });
}
