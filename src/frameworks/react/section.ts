import { createContext, createElement, useContext, useId, useState, type ReactNode } from 'react';
import { SECTION_MARK } from '../../cells/cell-contract.js';
import { message } from '../../model/errors.js';
import type { CellContext } from '../../model/types.js';
import type { Row } from '../shared/row-store.js';
import type { SectionBinder, SectionInputs } from '../shared/section-binder.js';
import type { SectionOptions } from '../shared/types.js';
import type { ViewBinder } from '../shared/view-binder.js';
import { RowList, type Render } from './rows.js';
import { useCommitEffect } from './use-commit-effect.js';

export interface RowProps<T> {
  /** Renders an item's row. It may use the state of the component that it is written in. */
  renderItem?: ((item: T, context: CellContext) => ReactNode) | undefined;
}

export interface SectionProps<T = unknown> extends SectionOptions<T>, RowProps<T> {
  header?: ReactNode;
  footer?: ReactNode;
}

export const ViewContext = createContext<ViewBinder<Render> | undefined>(undefined);

/** The marker of a section, with its rows. */
export function renderMarker(view: ViewBinder<Render>, section: SectionBinder<Render>): ReactNode {
  const { store, served } = section;
  const onFailure = (row: Row<Render>, error: unknown): void =>
    view.reportFailure(store, row, error);
  const ref = (marker: HTMLElement | null): void => void (marker && section.setMarker(marker));
  return createElement(
    'div',
    { [SECTION_MARK]: '', ref },
    createElement(RowList, { store, served, onFailure }),
  );
}

/** One section of a `CollectionView`. */
export function Section<T>({ renderItem, header, footer, ...options }: SectionProps<T>): ReactNode {
  const view = useContext(ViewContext);
  if (!view) throw new Error(message('a Section must be inside a CollectionView.'));
  const props = {
    ...options,
    item: renderItem,
    header: toRender(header),
    footer: toRender(footer),
  } as SectionInputs<Render>;
  const key = useId();
  const [section] = useState(() => view.createSection(props, key));
  useCommitEffect(() => view.updateSection(section, props));
  useCommitEffect(() => () => view.removeSection(section), [view, section]);
  return renderMarker(view, section);
}

function toRender(content: ReactNode): Render | undefined {
  return content === undefined || content === null || typeof content === 'boolean'
    ? undefined
    : () => content;
}
