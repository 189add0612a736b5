// A module of its own, and not in "sideEffects": bundlers drop it, and the table, when it is unused.
import {
  computed,
  defineComponent,
  h,
  isReactive,
  onBeforeUpdate,
  onMounted,
  shallowRef,
  toRaw,
  type HTMLAttributes,
  type PublicProps,
  type Slot,
  type Slots,
  type VNode,
} from 'vue';
import type { Column, SSDataTable, TableCellContext } from '../../table/index.js';
import type { AnyRow } from '../../table/types.js';
import type { Props, SortedProps } from '../shared/element-binder.js';
import type { EventProps } from '../shared/events.js';
import { isSameValue, snapshot } from '../shared/same-value.js';
import {
  TABLE_TAG,
  TableBinder,
  toTableProps,
  type InlineRenders,
} from '../shared/table-binder.js';
import type { RowProperties, TableEvents, TableProperties } from '../shared/table-types.js';
import type { OrText } from '../shared/types.js';
import { camelizeOwn } from './attributes.js';
import { PlacedRows, type RowScope } from './rows.js';
import '../../table/index.js';

/** What a cell's slot gets. */
interface CellScope<Row, Value = unknown> {
  value: Value;
  row: Row;
  column: Column<Row>;
  context: TableCellContext<Row>;
}

type OwnProps<Row> = OrText<Omit<TableProperties<Row>, keyof RowProperties<Row>>> &
  RowProperties<Row> &
  EventProps<TableEvents<Row>>;
type AllProps<Row> = OwnProps<Row> & Omit<HTMLAttributes, keyof OwnProps<Row>> & PublicProps;

type TableSlots<Row> = {
  [Key in keyof Row & string as `cell-${Key}`]?: (scope: CellScope<Row, Row[Key]>) => VNode[];
} & {
  [name: `cell-${string}`]: ((scope: CellScope<Row, AnyRow>) => VNode[]) | undefined;
  cell?(scope: CellScope<Row>): VNode[];
  empty?(): VNode[];
  loading?(): VNode[];
};

type TableComponent = new <Row = AnyRow>(
  props: AllProps<Row>,
) => { $props: AllProps<Row>; $el: SSDataTable<Row>; $slots: TableSlots<Row> };

const isCellSlot = (name: string): boolean => /^cell($|-)/.test(name);

/** `<ss-data-table>` for Vue. The slot `cell-KEY` is one column's cells, and `cell` those of the rest. */
export const DataTable = /* @__PURE__ */ defineComponent({
  name: 'SsDataTable',
  inheritAttrs: false,
  props: ['data'],
  setup(props, { attrs, slots }) {
    const element = shallowRef<SSDataTable>();
    const data = computed(() => trackRows(props.data));
    const binder = new TableBinder<Slot>();
    let last: Props = {};
    const read = (): SortedProps => {
      const given = camelizeOwn(attrs);
      // Copies, so that a change in place shows. One that says the same is no change.
      for (const name of ['columns', 'headers', 'sort'].filter((it) => it in given)) {
        const copy = snapshot(given[name]);
        given[name] = isSameValue(copy, last[name]) ? last[name] : copy;
      }
      // A proxy cannot reach the private fields of a source.
      if (given.source) given.source = toRaw(given.source);
      last = given;
      return toTableProps({ data: data.value, ...given });
    };
    const update = (): void =>
      element.value && binder.update(element.value, read(), rendersOf(slots));
    onMounted(update);
    // Before the cells render, so that none is rendered for a row that has left.
    onBeforeUpdate(update);

    return () => {
      const slotted = slotNamesOf(slots)
        .filter((name) => name !== 'default' && !isCellSlot(name))
        .map((name) => h('div', { key: name, slot: name }, slots[name]!()));
      return h(TABLE_TAG as string, { ...read().attributes, 'defer-hydration': '', ref: element }, [
        slotted,
        slots.default?.() ?? [],
        h(PlacedRows, { store: binder.store, onFailure: binder.reportFailure }),
      ]);
    };
  },
}) as unknown as TableComponent;

function slotNamesOf(slots: Slots): string[] {
  return Object.keys(slots).filter((name) => typeof slots[name] === 'function');
}

/** The table reads values outside any render, so they are read here for a change in place to show. */
function trackRows(rows: unknown): unknown {
  if (!isReactive(rows) || !Array.isArray(rows)) return rows;
  for (const row of rows as object[]) if (isReactive(row)) Object.values(row);
  return [...(rows as unknown[])];
}

function rendersOf(slots: Slots): InlineRenders<Slot> {
  const names = slotNamesOf(slots).filter(isCellSlot);
  const renders = new Map(names.map((name) => [name, toRender(slots[name]!)]));
  const named = (key: unknown): Slot | undefined =>
    typeof key === 'string' || typeof key === 'number' ? renders.get(`cell-${key}`) : undefined;
  return {
    names: names.join('\n'),
    find: ({ value, title }) => named(value) ?? named(title) ?? renders.get('cell'),
  };
}

function toRender(slot: Slot): Slot {
  return ({ item: value, context }: RowScope<unknown> & { context: TableCellContext }) =>
    slot({ value, row: context.row as unknown, column: context.column, context });
}
