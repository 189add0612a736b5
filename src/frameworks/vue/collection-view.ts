import {
  defineComponent,
  getCurrentInstance,
  h,
  onBeforeUpdate,
  onMounted,
  provide,
  shallowRef,
  type HTMLAttributes,
  type PublicProps,
  type Slot,
  type VNode,
} from 'vue';
import type { SSCollectionView } from '../../core/index.js';
import type { Props } from '../shared/element-binder.js';
import type { EventProps, ViewEvents } from '../shared/events.js';
import { snapshot } from '../shared/same-value.js';
import type { OrText, SlotName, ViewItemProps, ViewOptions } from '../shared/types.js';
import { toViewProps, VIEW_TAG, ViewBinder, type ViewProps } from '../shared/view-binder.js';
import { camelizeOwn } from './attributes.js';
import { Marker, useItems, type RowScope } from './rows.js';
import { VIEW } from './section.js';

type OwnProps<T> = OrText<Omit<ViewOptions<T>, keyof ViewItemProps<T>>> &
  ViewItemProps<T> &
  EventProps<ViewEvents<T>>;
type AllProps<T> = OwnProps<T> & Omit<HTMLAttributes, keyof OwnProps<T>> & PublicProps;

type ViewComponent = new <T>(props: AllProps<T>) => {
  $props: AllProps<T>;
  $el: SSCollectionView;
  $slots: { default?(scope: RowScope<T>): VNode[] } & { [Name in SlotName]?: () => VNode[] };
};

/** `<ss-collection-view>` for Vue. With `items` or `src`, its default slot is the row. */
export const CollectionView = /* @__PURE__ */ defineComponent({
  name: 'SsCollectionView',
  inheritAttrs: false,
  props: ['items'],
  setup(props, { attrs, slots }) {
    const instance = getCurrentInstance()!;
    const element = shallowRef<HTMLElement>();
    const items = useItems(props);
    const read = (): ViewProps<Slot> => {
      const hasItems = 'items' in (instance.vnode.props ?? {});
      const given = { ...camelizeOwn(attrs), ...(hasItems && { items: items.value }) } as Props;
      const hasRows = (hasItems || 'src' in given) && !given.cell;
      return toViewProps(
        { ...given, layout: snapshot(given.layout) },
        hasRows ? slots.default : undefined,
      );
    };
    const binder = new ViewBinder(read());
    const update = (): void => element.value && binder.update(element.value, read());
    provide(VIEW, binder);
    onMounted(update);
    // Before the rows render, so that none is rendered for an item that has left.
    onBeforeUpdate(update);

    return () => {
      const { attributes, item } = read();
      const slotted = Object.keys(slots)
        .filter((name) => name !== 'default' && typeof slots[name] === 'function')
        .map((name) => h('div', { key: name, slot: name }, slots[name]!()));
      const { markup, own } = binder;
      const style = Object.keys(markup.style).length
        ? { style: [markup.style, attributes.style] }
        : {};
      return h(
        VIEW_TAG as string,
        { ...attributes, ...markup.attributes, ...style, ref: element },
        [
          slotted,
          item ? [] : (slots.default?.() ?? []),
          (item ?? own.marker) ? h(Marker, { view: binder, section: own }) : null,
        ],
      );
    };
  },
}) as unknown as ViewComponent;
