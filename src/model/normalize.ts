import { checkArray, checkInfo, checkInfos, checkLimit, checkObject, optional } from './checks.js';
import { ItemList } from './item-list.js';
import { checkLayout } from './layout-options.js';
import { orderOf, Section } from './section.js';
import type { SectionInput, ViewModelInput } from './types.js';
import { ViewModel } from './view-model.js';

/** Takes a view model, a plain object or parsed JSON. An error names the path of what is wrong. */
export function toViewModel(input: ViewModel | ViewModelInput): ViewModel {
  if (input instanceof ViewModel) return input;
  checkObject(input, 'a view model');
  return new ViewModel(toSections(input.sections, input.page ?? 1), input);
}

/** `held` is the number of items that the model keeps besides these. */
export function toSections(inputs: readonly SectionInput[], page: number, held = 0): Section[] {
  let count = held;
  for (const [index, input] of checkArray(inputs, 'sections').entries()) {
    checkObject(input, `sections[${index}]`);
    count +=
      input instanceof Section
        ? input.count
        : checkArray(input.items ?? [], `sections[${index}].items`).length;
  }
  checkLimit(count);
  return inputs.map((input, index) =>
    input instanceof Section ? input : toSection(input, page, index),
  );
}

function toSection(input: SectionInput, page: number, index: number): Section {
  const where = `sections[${index}]`;
  const check = <T>(
    name: 'header' | 'footer' | 'background' | 'layout',
    checker: (value: never, where: string) => T,
  ): T | undefined => {
    const value = input[name] ?? undefined;
    return value === undefined ? value : checker(value as never, `${where}.${name}`);
  };
  const part = {
    page,
    order: orderOf(page, index),
    header: check('header', checkInfo),
    footer: check('footer', checkInfo),
    background: check('background', checkInfo),
    layout: check('layout', checkLayout),
  };
  return new Section({
    id: optional(input.id, 'string', `${where}.id`),
    list: ItemList.empty.append(checkInfos(input.items ?? [], `${where}.items`), page),
    parts: [part],
    collapsed: optional(input.collapsed, 'boolean', `${where}.collapsed`),
    origin: {},
  });
}
