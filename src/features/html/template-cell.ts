import { show, warn } from '../../model/errors.js';
import type { CellClass } from '../../model/types.js';
import { valueAtPath } from './value-at-path.js';

const PREFIX = 'data-bind';
/** Attributes whose value is code or markup, or becomes another attribute's value. */
const UNSAFE_ATTRIBUTE = /^(on|srcdoc$|data-bind)/;
/** Elements that run, load or rewrite something on the word of their text or attributes. */
const UNSAFE_ELEMENT = /^(script|style|link|base|meta|object|embed|animate|set)$/;
const URL_ATTRIBUTE = /^(href|xlink:href|src|action|formaction|data|poster|ping|cite|background)$/;
const BOOLEAN_ATTRIBUTE = /^(hidden|disabled|checked|selected|open|readonly|required|inert)$/;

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
    (node) => node instanceof Element || (node instanceof Text && node.data.trim()),
  );
  let original = nodes[0];
  if (nodes.length !== 1 || !(original instanceof HTMLElement)) {
    const wrapper = template.content.ownerDocument.createElement('div');
    wrapper.append(...[...source.childNodes].map((node) => node.cloneNode(true)));
    original = wrapper;
  }
  const bindings = elementsOf(original as Element).flatMap(bindingsOf);
  const elementsByCell = new WeakMap<Element, Element[]>();

  return class TemplateCell {
    constructor() {
      const cell = document.importNode(original as HTMLElement, true);
      elementsByCell.set(cell, elementsOf(cell));
      return cell;
    }

    static configure(cell: HTMLElement, data: unknown): void {
      const elements = elementsByCell.get(cell)!;
      for (const { index, attribute, path } of bindings) {
        apply(elements[index], attribute, valueAtPath(data, path));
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
    if (!UNSAFE_ATTRIBUTE.test(attribute) && !UNSAFE_ELEMENT.test(element.localName)) {
      return [{ index, attribute, path }];
    }
    warn(`${name} on <${element.localName}> is ignored, because data must not become code.`);
    return [];
  });
}

function apply(element: Element, attribute: string, value: unknown): void {
  const isMissing = value === null || value === undefined;
  const text = isMissing
    ? ''
    : typeof value === 'object'
      ? JSON.stringify(value)
      : `${value as string}`;
  if (!attribute) {
    element.textContent = text;
  } else if (BOOLEAN_ATTRIBUTE.test(attribute)) {
    element.toggleAttribute(attribute, !!value);
    // Once the user has changed a control, only its property resets it for the next item.
    if (attribute in element) Object.assign(element, { [attribute]: !!value });
  } else if (attribute === 'style') {
    // Through the CSSOM, which a content security policy allows, and keeping the cell's position.
    applyStyle(element as HTMLElement, text);
  } else if (element.getAttribute(attribute) !== text || isMissing) {
    // Removed first, or a recycled image shows the last item's picture until its own has loaded.
    element.removeAttribute(attribute);
    if (!isMissing && isHarmless(element, attribute, text)) element.setAttribute(attribute, text);
  }
  if (attribute === 'value' && element instanceof HTMLInputElement) element.value = text;
}

const boundStyles = new WeakMap<Element, string[]>();

function applyStyle(element: HTMLElement, text: string): void {
  const { style } = document.createElement('div');
  style.cssText = text;
  for (const name of boundStyles.get(element) ?? []) element.style.removeProperty(name);
  for (const name of style) element.style.setProperty(name, style.getPropertyValue(name));
  boundStyles.set(element, [...style]);
}

function isHarmless(element: Element, attribute: string, text: string): boolean {
  // The URL parser skips these characters, so "java\nscript:" runs too.
  // eslint-disable-next-line no-control-regex
  const scheme = /^([a-z]+):/.exec(text.replace(/[\x00-\x20]/g, '').toLowerCase())?.[1];
  const isMedia = /^(img|image|source|video|audio)$/.test(element.localName);
  const runs = scheme === 'javascript' || scheme === 'vbscript' || (scheme === 'data' && !isMedia);
  // A custom element may use any attribute as a link. Plain labels are never links.
  const mayBeUrl = element.localName.includes('-')
    ? !/^(title|alt|label|aria-)/.test(attribute) && (scheme !== 'data' || attribute === 'href')
    : URL_ATTRIBUTE.test(attribute);
  if (runs && mayBeUrl) {
    warn(`${attribute}=${show(text)} is left out, because that URL can run code.`);
  }
  return !(runs && mayBeUrl);
}
