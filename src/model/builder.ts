import type { Build, Builder, BuildOptions, GroupOptions, Takes } from './builder-types.js';
import {
  checkCell,
  checkExtras,
  checkInfo,
  checkKey,
  checkObject,
  copyList,
  optional,
} from './checks.js';
import { isObject, message, refuse, show, warn } from './errors.js';
import { groupBy } from './groups.js';
import { ItemList } from './item-list.js';
import { checkLayout } from './layout-options.js';
import { orderOf, Section } from './section.js';
import type { AnyCell, CellInfo, CellOptions, Key, SectionLayout } from './types.js';
import { ViewModel } from './view-model.js';

export type { Build, Builder, BuildOptions };

interface Draft {
  id?: string;
  list: ItemList;
  header?: CellInfo;
  footer?: CellInfo;
  layout?: SectionLayout;
}

/** An item, header or footer whose data is typed against its cell. */
export function cellInfo<T, C extends AnyCell>(
  cell: C & Takes<C, T>,
  data: T,
  id?: unknown,
): CellInfo<T> {
  return checkInfo({ cell, data, id }, 'cellInfo') as CellInfo<T>;
}

/** Makes a view model, with no DOM. `build` adds the sections and cells. */
export function buildViewModel(build: Build, options: BuildOptions = {}): ViewModel {
  checkObject(options, 'options');
  const page = options.page ?? 1;
  const onError = optional(options.onError, 'function', 'onError') ?? console.error;
  const drafts: Draft[] = [];
  // The section being filled, or the unnamed one that takes cells outside any section.
  let open: Draft | undefined;
  let isInSection = false;
  let isFinished = false;
  let count = 0;

  function checkUnfinished(): void {
    if (isFinished) {
      throw new Error(message('the builder was used after build returned. Build a new model.'));
    }
  }

  function openDraft(): Draft {
    checkUnfinished();
    if (!open) drafts.push((open = { list: ItemList.empty }));
    return open;
  }

  function section(...args: unknown[]): void {
    checkUnfinished();
    if (isInSection) {
      throw new Error(message('sections cannot be nested. End one before starting the next.'));
    }
    const fill = args.pop();
    const [id, layout] = args.length === 1 && isObject(args[0]) ? [undefined, args[0]] : args;
    open = {
      id: optional(id as string, 'string', 'a section id'),
      list: ItemList.empty,
      layout:
        layout === undefined || layout === null
          ? undefined
          : checkLayout(layout, `sections[${drafts.length}].layout`),
    };
    drafts.push(open);
    isInSection = true;
    try {
      callNow(fill, "a section's fill");
    } finally {
      isInSection = false;
      open = undefined;
    }
  }

  function cell(data: unknown, type: AnyCell, cellOptions: CellOptions = {}): void {
    const info = toInfo('cell', data, type, cellOptions);
    const draft = openDraft();
    draft.list = draft.list.append([info], page, keyOf(cellOptions));
    count++;
  }

  function cells(list: Iterable<unknown>, type: unknown, cellOptions: CellOptions = {}): void {
    const choose = isObject(type) && optional(type.choose, 'function', 'cells: choose');
    const source = {
      key: keyOf(cellOptions),
      extras: checkExtras(cellOptions, 'options'),
      ...(choose
        ? { choose: choose as (data: unknown) => unknown }
        : { cell: checkCell(type, 'cells: the cell') }),
      data: copyList(list, 'cells: the list', count),
    };
    const draft = openDraft();
    draft.list = draft.list.concat(ItemList.of(source, page));
    count += source.data.length;
  }

  function supplement(kind: 'header' | 'footer') {
    return (data: unknown, type: AnyCell, cellOptions: CellOptions = {}): void => {
      openDraft()[kind] = toInfo(kind, data, type, cellOptions);
    };
  }

  function grouped(
    list: Iterable<unknown>,
    groupOptions: { by: unknown } & GroupOptions<unknown>,
    fill: unknown,
  ): void {
    checkUnfinished();
    checkObject(groupOptions, 'grouped: options');
    const { by, order, layout } = groupOptions;
    for (const { id, key, items } of groupBy(copyList(list, 'grouped: the list'), by, order)) {
      section(id, typeof layout === 'function' ? layout(key) : layout, () =>
        callNow(fill, 'grouped: fill', key, items),
      );
    }
  }

  /** Runs `add`, and takes back all that it added if it throws. */
  function atomically(add: () => void): void {
    const saved = { open, draft: { header: undefined, footer: undefined, ...open }, count };
    const { length } = drafts;
    try {
      add();
    } catch (error) {
      ({ open, count } = saved);
      drafts.length = length;
      if (open) Object.assign(open, saved.draft);
      throw error;
    }
  }

  function units(
    list: Iterable<unknown>,
    unitOptions: { type: string; adaptors: Record<string, unknown> },
  ): void {
    checkUnfinished();
    checkObject(unitOptions, 'units: options');
    const { type: field, adaptors } = unitOptions;
    if (typeof field !== 'string') refuse('units: type', 'a property name', field);
    checkObject(adaptors, 'units: adaptors');
    const unknownTypes = new Set<unknown>();
    for (const [index, unit] of copyList(list, 'units: the list').entries()) {
      const type = isObject(unit) ? unit[field] : undefined;
      try {
        checkObject(unit, 'a unit');
        if (typeof type !== 'string' && typeof type !== 'number') {
          refuse(`a unit's ${show(field)}`, 'a string', type);
        }
        if (Object.hasOwn(adaptors, type)) {
          atomically(() => callNow(adaptors[type], 'an adaptor', unit));
        } else if (!unknownTypes.has(type)) {
          unknownTypes.add(type);
          warn(`units of type ${show(type)} are skipped. Add an adaptor to show them.`);
        }
      } catch (cause) {
        const reason = cause instanceof Error ? cause.message : show(cause);
        const text = `unit ${index} of type ${show(type)} was skipped: ${reason}`;
        onError(new Error(message(text.replace(message(''), '')), { cause }));
      }
    }
  }

  const [header, footer] = [supplement('header'), supplement('footer')];
  try {
    callNow(build, 'build', { section, cell, cells, header, footer, grouped, units });
  } finally {
    isFinished = true;
  }
  const sections = drafts.map(({ id, list, ...rest }, index) => {
    const parts = [{ page, order: orderOf(page, index), ...rest }];
    return new Section({ id, list, parts, origin: {} });
  });
  return new ViewModel(sections, options);
}

function keyOf(options: CellOptions): Key | undefined {
  checkObject(options, 'options');
  const key = options.key ?? undefined;
  return key === undefined ? key : checkKey(key, 'options.key');
}

function toInfo(where: string, data: unknown, cell: AnyCell, options: CellOptions): CellInfo {
  return checkInfo({ ...options, cell, data }, where, keyOf(options));
}

/** Calls a user's function, which must have done all its work by the time it returns. */
function callNow(callback: unknown, name: string, ...args: unknown[]): void {
  if (typeof callback !== 'function') refuse(name, 'a function', callback);
  const result = (callback as (...args: unknown[]) => unknown)(...args);
  if (result instanceof Promise) {
    // It goes on to fail on the finished builder, which would only repeat the error below.
    result.catch(() => {});
    throw new TypeError(message(`${name} must not be async. Await the data first, then build.`));
  }
}
