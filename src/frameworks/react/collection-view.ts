import {
  createElement,
  forwardRef,
  useImperativeHandle,
  useRef,
  useState,
  type HTMLAttributes,
  type ReactNode,
  type RefAttributes,
} from 'react';
import type { SSCollectionView } from '../../core/index.js';
import type { Props } from '../shared/element-binder.js';
import type { EventProps, ViewEvents } from '../shared/events.js';
import type { ViewOptions } from '../shared/types.js';
import { toViewProps, VIEW_TAG, ViewBinder } from '../shared/view-binder.js';
import { useReactCells } from './cell-host.js';
import { hostProps } from './host-props.js';
import type { Render } from './rows.js';
import { renderMarker, ViewContext, type RowProps } from './section.js';
import { useCommitEffect } from './use-commit-effect.js';

type OwnProps<T> = ViewOptions<T> & RowProps<T> & EventProps<ViewEvents<T>>;

/** `T` is the type of `items`, which the rows and the details of events share. */
export type CollectionViewProps<T = unknown> = OwnProps<T> &
  Omit<HTMLAttributes<SSCollectionView>, keyof OwnProps<T> | 'dangerouslySetInnerHTML'> &
  RefAttributes<SSCollectionView>;

/** `<ss-collection-view>` for React. Its `ref` is the element. */
export const CollectionView = forwardRef<HTMLElement, Props>(function CollectionView(
  { children, renderItem, ...rest },
  ref,
) {
  const element = useRef<HTMLElement>(null);
  const props = toViewProps(rest, renderItem as Render | undefined);
  const [binder] = useState(() => new ViewBinder(props));
  const cells = useReactCells(element);
  useCommitEffect(() => binder.update(element.current!, props));
  useImperativeHandle(ref, () => element.current!, []);
  const hasRows = !!(renderItem ?? binder.own.marker);
  return createElement(
    VIEW_TAG as string,
    { ...hostProps(props.attributes, binder.markup), ref: element },
    createElement(ViewContext.Provider, { value: binder }, children as ReactNode),
    hasRows && renderMarker(binder, binder.own),
    cells,
  );
}) as unknown as <T = unknown>(props: CollectionViewProps<T>) => ReactNode;
