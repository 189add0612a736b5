import {
  defineComponent,
  h,
  inject,
  onBeforeUpdate,
  onMounted,
  onUnmounted,
  type InjectionKey,
  type PublicProps,
  type Slot,
  type VNode,
} from 'vue';
import { message } from '../../model/errors.js';
import type { SectionLayout } from '../../model/types.js';
import { snapshot } from '../shared/same-value.js';
import type { SectionInputs } from '../shared/section-binder.js';
import type { SectionOptions } from '../shared/types.js';
import type { ViewBinder } from '../shared/view-binder.js';
import { Marker, useItems, type RowScope } from './rows.js';

export const VIEW: InjectionKey<ViewBinder<Slot>> = Symbol('CollectionView');

type SectionComponent = new <T>(props: SectionOptions<T> & PublicProps) => {
  $props: SectionOptions<T> & PublicProps;
  $slots: {
    default?(scope: RowScope<T>): VNode[];
    header?(): VNode[];
    footer?(): VNode[];
  };
};

/** One section of a `CollectionView`. Its default slot is the row. */
export const Section = /* @__PURE__ */ defineComponent({
  name: 'SsSection',
  inheritAttrs: false,
  props: ['id', 'layout', 'items', 'itemKey', 'itemSize', 'cell'],
  setup(props, { slots }) {
    const view = inject(VIEW, undefined);
    if (!view) throw new Error(message('a Section must be inside a CollectionView.'));
    const items = useItems(props);
    const read = (): SectionInputs<Slot> => ({
      ...(props as SectionInputs<Slot>),
      layout: snapshot(props.layout as SectionLayout | undefined),
      items: items.value as unknown[],
      item: slots.default,
      header: slots.header,
      footer: slots.footer,
    });
    const section = view.createSection(read(), props);
    onMounted(() => view.updateSection(section, read()));
    onBeforeUpdate(() => section.marker && view.updateSection(section, read()));
    onUnmounted(() => view.removeSection(section));
    return () => {
      // Read here, so that a change inside an array or a layout renders this again.
      read();
      return h(Marker, { view, section });
    };
  },
}) as unknown as SectionComponent;
