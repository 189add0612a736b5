import { isElement, isSvg, isTag, isText } from '../../cells/nodes.js';
import { warn } from '../../model/errors.js';
import type { CellClass, CellContext } from '../../model/types.js';
import { applyValue } from './apply-value.js';
import { objectionToBinding } from './binding-safety.js';
import { valueAtPath } from './value-at-path.js';

const PREFIX = 'data-bind';

interface Binding {
  /** The element's place among all those of the cell. */
  index: number;
  /** Empty for text. */
  attribute: string;
  path: string;
}

/** Makes a cell from a `<template>`. Its one root element is the cell; several get a `div` around them. */
export function templateCell(template: HTMLTemplateElement): CellClass {
  // Some frameworks put a template's children beside its content, and not in it.
  const source = template.content.hasChildNodes() ? template.content : template;
  const nodes = [...source.childNodes].filter(
    (node) => isElement(node) || (isText(node) && node.data.trim()),
  );
  let original = nodes[0];
  if (nodes.length !== 1 || !isElement(original) || isSvg(original)) {
    const wrapper = template.content.ownerDocument.createElement('div');
    wrapper.append(...[...source.childNodes].map((node) => node.cloneNode(true)));
    original = wrapper;
  }
  const originals = elementsOf(original as Element);
  const bindings = originals.flatMap(bindingsOf);
  // A control takes its value by its type, its limits and its options, so those come first.
  bindings.sort((a, b) => Number(a.attribute === 'value') - Number(b.attribute === 'value'));
  const elementsByCell = new WeakMap<Element, Element[]>();
  const shownIds = new WeakMap<Element, unknown>();

  return class TemplateCell {
    constructor() {
      const cell = document.importNode(original as HTMLElement, true);
      elementsByCell.set(cell, elementsOf(cell));
      return cell;
    }

    static configure(cell: HTMLElement, data: unknown, context: CellContext): void {
      const elements = elementsByCell.get(cell)!;
      if (shownIds.has(cell) && shownIds.get(cell) !== context.id) {
        elements.forEach((element, index) => resetControl(element, originals[index]));
      }
      shownIds.set(cell, context.id);
      for (const { index, attribute, path } of bindings) {
        applyValue(elements[index], attribute, valueAtPath(data, path), !index);
      }
    }
  } as unknown as CellClass;
}

function elementsOf(root: Element): Element[] {
  return [root, ...root.querySelectorAll('*')];
}

function bindingsOf(element: Element, index: number): Binding[] {
  return [...element.attributes].flatMap(({ name, value: path }) => {
    if (name !== PREFIX && !name.startsWith(`${PREFIX}-`)) return [];
    const attribute = name.slice(PREFIX.length + 1);
    const objection = objectionToBinding(element, attribute, !index);
    if (!objection) return [{ index, attribute, path }];
    warn(`${name} on <${element.localName}> is ignored, because ${objection}.`);
    return [];
  });
}

/** Undoes what a script did with no event. A cell that the user has used is not reused at all. */
function resetControl(element: Element, original: Element): void {
  if (isTag(element, 'input') || isTag(element, 'textarea')) {
    const { type, value, defaultValue } = element;
    if (!/^(checkbox|radio)$/.test(type) && value !== defaultValue) {
      element.value = type === 'file' ? '' : defaultValue;
    }
  }
  if (isTag(element, 'input')) element.checked = element.defaultChecked;
  if (isTag(element, 'option')) element.selected = element.defaultSelected;
  if (isTag(element, 'details')) element.open = original.hasAttribute('open');
}
