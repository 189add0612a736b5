import { Component, createElement, Suspense, useState, type ReactNode } from 'react';
import { createPortal } from 'react-dom';
import type { CellContent, CellStore } from './cell-store.js';
import { reportFailure } from './report-failure.js';
import { useCommitEffect } from './use-commit-effect.js';

interface PortalProps {
  content: CellContent;
}

interface PortalState {
  hasFailed: boolean;
  content?: CellContent;
}

/** Renders one cell, and keeps its errors and its suspending from the rest of the app. */
class CellPortal extends Component<PortalProps, PortalState> {
  override state: PortalState = { hasFailed: false };

  /** A cell that failed gets another try each time it is configured. */
  static getDerivedStateFromProps({ content }: PortalProps, state: PortalState): PortalState {
    return content === state.content ? state : { hasFailed: false, content };
  }

  static getDerivedStateFromError(): PortalState {
    return { hasFailed: true };
  }

  override componentDidCatch(error: unknown): void {
    reportFailure(this.props.content.context, error);
  }

  override shouldComponentUpdate({ content }: PortalProps, { hasFailed }: PortalState): boolean {
    return content !== this.props.content || hasFailed !== this.state.hasFailed;
  }

  override render(): ReactNode {
    if (this.state.hasFailed) return null;
    const { element, Component: Cell, data, context } = this.props.content;
    const cell = createElement(Cell, { data, context });
    return createPortal(createElement(Suspense, { fallback: null }, cell), element);
  }
}

/** Holds the cells in a state of its own, so that scrolling renders nothing else. */
export function CellPortals({ store }: { store: CellStore }): ReactNode {
  const [contents, setContents] = useState<CellContent[]>([]);
  useCommitEffect(() => store.subscribe(setContents), [store]);
  return contents.map((content) => createElement(CellPortal, { key: content.key, content }));
}
