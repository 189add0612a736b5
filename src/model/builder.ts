import type { Build, BuildOptions, Takes } from './builder-types.js';
import {
  checkCell,
  checkExtras,
  checkInfo,
  checkKey,
  checkObject,
  copyList,
  optional,
} from './checks.js';
import { isObject, message, refuse } from './errors.js';
import { ItemList } from './item-list.js';
import { checkLayout } from './layout-options.js';
import { orderOf, Section, type SectionState } from './section.js';
import type { AnyCell, CellInfo, CellOptions, Key, SectionLayout } from './types.js';
import { ViewModel } from './view-model.js';

/** What a method that is added to the builder can use of it. */
export interface BuilderTools {
  section(...args: unknown[]): void;
  /** Gives the open section all its items, from something that keeps them up to date. */
  fill(list: ItemList, keeper: object): void;
  /** Makes the open section one of a sorted grouping. */
  setGroup(group: SectionState['group']): void;
  /** Returns a function that takes back all that is added from now on. */
  checkpoint(): () => void;
  onError(error: Error): void;
}

export type BuilderMethods = Record<string, (tools: BuilderTools, ...args: never[]) => void>;

interface Draft {
  id?: string;
  list: ItemList;
  header?: CellInfo;
  footer?: CellInfo;
  background?: CellInfo;
  layout?: SectionLayout;
  keeper?: object;
  group?: SectionState['group'];
}

/** An item, header or footer whose data is typed against its cell. */
export function cellInfo<T, C extends AnyCell>(
  cell: C & Takes<C, T>,
  data: T,
  id?: unknown,
): CellInfo<T> {
  return checkInfo({ cell, data, id }, 'cellInfo') as CellInfo<T>;
}

/** Runs `build` on a builder that has `methods` besides its own. */
export function buildWith(
  methods: BuilderMethods,
  build: Build,
  options: BuildOptions = {},
): ViewModel {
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

  function draftForItems(areAll = false): Draft {
    const draft = openDraft();
    if (draft.keeper || (areAll && draft.list.length)) {
      throw new Error(message('a range must be alone in its section. Put other items in another.'));
    }
    return draft;
  }

  function fill(list: ItemList, keeper: object): void {
    Object.assign(draftForItems(true), { list, keeper });
    count += list.length;
  }

  function setGroup(group: SectionState['group']): void {
    openDraft().group = group;
  }

  function section(...args: unknown[]): void {
    checkUnfinished();
    if (isInSection) {
      throw new Error(message('sections cannot be nested. End one before starting the next.'));
    }
    const content = args.pop();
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
      callNow(content, "a section's fill");
    } finally {
      isInSection = false;
      open = undefined;
    }
  }

  function cell(data: unknown, type: AnyCell, cellOptions: CellOptions = {}): void {
    const info = toInfo('cell', data, type, cellOptions);
    const draft = draftForItems();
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
    const draft = draftForItems();
    draft.list = draft.list.concat(ItemList.of(source, page));
    count += source.data.length;
  }

  function supplement(kind: 'header' | 'footer' | 'background') {
    return (data: unknown, type: AnyCell, cellOptions: CellOptions = {}): void => {
      openDraft()[kind] = toInfo(kind, data, type, cellOptions);
    };
  }

  function checkpoint(): () => void {
    const saved = {
      open,
      draft: { header: undefined, footer: undefined, background: undefined, ...open },
      count,
    };
    const { length } = drafts;
    return () => {
      ({ open, count } = saved);
      drafts.length = length;
      if (open) Object.assign(open, saved.draft);
    };
  }

  const [header, footer, background] = (['header', 'footer', 'background'] as const).map(
    supplement,
  );
  const builder: Record<string, unknown> = { section, cell, cells, header, footer, background };
  for (const [name, method] of Object.entries(methods)) {
    builder[name] = (...args: never[]): void => {
      checkUnfinished();
      method({ section, fill, setGroup, checkpoint, onError }, ...args);
    };
  }
  try {
    callNow(build, 'build', builder);
  } finally {
    isFinished = true;
  }
  const sections = drafts.map(({ id, list, keeper, group, ...rest }, index) => {
    const parts = [{ page, order: orderOf(page, index), ...rest }];
    return new Section({ id, list, keeper, group, parts, origin: {} });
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
export function callNow(callback: unknown, name: string, ...args: unknown[]): void {
  if (typeof callback !== 'function') refuse(name, 'a function', callback);
  const result = (callback as (...args: unknown[]) => unknown)(...args);
  if (result instanceof Promise) {
    // It goes on to fail on the finished builder, which would only repeat the error below.
    result.catch(() => {});
    throw new TypeError(message(`${name} must not be async. Await the data first, then build.`));
  }
}
