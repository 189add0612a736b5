import {
  computed,
  defineComponent,
  getCurrentInstance,
  h,
  isReactive,
  onErrorCaptured,
  onUnmounted,
  onUpdated,
  shallowRef,
  Teleport,
  type ComputedRef,
  type PropType,
  type ShallowRef,
  type Slot,
  type VNode,
} from 'vue';
import { SECTION_MARK } from '../../cells/cell-contract.js';
import type { CellContext } from '../../model/types.js';
import type { PlacedRow, Row, Rows, RowStore } from '../shared/row-store.js';
import type { SectionBinder, ServedSection } from '../shared/section-binder.js';
import type { Style } from '../shared/served-sizes.js';
import type { ViewBinder } from '../shared/view-binder.js';

/** What a row's slot gets. */
export interface RowScope<T> {
  item: T;
  context: CellContext;
}

/** How Vue names a failure of `setup` or of a render: in words, or in production by a number. */
const WHILE_RENDERING = /^(setup|render) function$|(^|-)[01]$/;

/** Renders one row, and keeps its errors from the rest of the app. */
const RowGuard = defineComponent({
  props: { row: { type: Object as PropType<Row<Slot>>, required: true } },
  emits: ['failure'],
  setup(props, { emit }) {
    const failed = shallowRef<Row<Slot>>();
    onErrorCaptured((error, _instance, info) => {
      if (!WHILE_RENDERING.test(String(info))) return true;
      emit('failure', (failed.value = props.row), error);
      return false;
    });
    const onRetry = (): void => (failed.value = undefined);
    return () => h(Content, { row: props.row, isBlank: failed.value === props.row, onRetry });
  },
});

/** A component of its own, so that a slot that throws is caught like what it renders. */
const Content = defineComponent({
  props: { row: { type: Object as PropType<Row<Slot>>, required: true }, isBlank: Boolean },
  emits: ['retry'],
  setup(props, { emit }) {
    let wasBlank = false;
    onUpdated(() => {
      if (wasBlank && props.isBlank) emit('retry');
      wasBlank = props.isBlank;
    });
    return () => {
      // A blank row still reads its slot, to get another try when anything in that changes.
      const content = props.row.render({ item: props.row.data, context: props.row.context });
      return props.isBlank ? null : content;
    };
  },
});

type OnFailure = (row: Row<Slot>, error: unknown) => void;

function useRows(store: RowStore<Slot>): ShallowRef<Rows<Slot>> {
  const rows = shallowRef(store.rows);
  const instance = getCurrentInstance()!;
  onUnmounted(
    store.subscribe((next, occasion) => {
      rows.value = next;
      if (occasion === 'now') instance.update();
    }),
  );
  return rows;
}

function teleport(row: PlacedRow<Slot>, onFailure: OnFailure): VNode {
  return h(Teleport, { key: row.key, to: row.element }, [h(RowGuard, { row, onFailure })]);
}

/** The rows of a store that no server writes. Scrolling renders nothing but this. */
export const PlacedRows = /* @__PURE__ */ defineComponent({
  props: {
    store: { type: Object as PropType<RowStore<Slot>>, required: true },
    onFailure: { type: Function as PropType<OnFailure>, required: true },
  },
  setup({ store, onFailure }) {
    const rows = useRows(store);
    return () => rows.value.placed.map((row) => teleport(row, onFailure));
  },
});

/** The marker of a section, with its rows. Scrolling renders nothing but this. */
export const Marker = defineComponent({
  props: {
    view: { type: Object as PropType<ViewBinder<Slot>>, required: true },
    section: { type: Object as PropType<SectionBinder<Slot>>, required: true },
  },
  setup({ view, section }) {
    const { store, served } = section;
    const rows = useRows(store);
    const onFailure = (row: Row<Slot>, error: unknown): void =>
      view.reportFailure(store, row, error);
    const ref = (marker: unknown): void =>
      void (marker && section.setMarker(marker as HTMLElement));
    const box = (index: number, style?: Style): VNode => {
      const row = rows.value.served[index];
      return h(
        'div',
        style ? { key: index, style } : { key: index },
        row ? [h(RowGuard, { row, onFailure })] : [],
      );
    };
    const servedBoxes = ({ header, flow, items, footer }: ServedSection): VNode[] => [
      ...(header === undefined ? [] : [box(header)]),
      h(
        'div',
        { key: 'flow', ...flow.attributes, style: flow.style },
        items.map(({ index, style }) => box(index, style)),
      ),
      ...(footer === undefined ? [] : [box(footer)]),
    ];
    return () =>
      h('div', { [SECTION_MARK]: '', ref }, [
        served ? servedBoxes(served) : [],
        rows.value.placed.map((row) => teleport(row, onFailure)),
      ]);
  },
});

/** A reactive array is copied, so that a change in place gives the view a new one. */
export function useItems(props: { items?: unknown }): ComputedRef<unknown> {
  return computed(() => (isReactive(props.items) ? [...(props.items as unknown[])] : props.items));
}
