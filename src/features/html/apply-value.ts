import { isSvg, isTag } from '../../cells/nodes.js';
import { show, warn } from '../../model/errors.js';
import {
  ALWAYS_BOOLEAN,
  BOOLEAN,
  NAMESPACES,
  SVG_NAMES,
  TEXT_OR_BOOLEAN,
} from './attribute-tables.js';
import { objectionToValue } from './binding-safety.js';

/** The styles by which the view places a cell. Its width and height are the view's only if it sets them. */
const PLACING_STYLE = /^(position|top|right|bottom|left|inset-.*|translate|(inline|block)-size)$/;

/** Shows a value as an element's text, or as one of its attributes. */
export function applyValue(
  element: Element,
  attribute: string,
  value: unknown,
  isCell: boolean,
): void {
  const isMissing = value === null || value === undefined;
  const text = isMissing
    ? ''
    : typeof value === 'object'
      ? JSON.stringify(value)
      : `${value as string}`;
  if (!attribute) applyContent(element, text);
  else if (isBoolean(element, attribute, value)) applyBoolean(element, attribute, !!value);
  else if (attribute === 'style') applyStyle(element as HTMLElement, text, isCell);
  else applyText(element, attribute, isMissing ? undefined : text);

  // Once a control has been changed, only its property sets what it shows.
  const isControl =
    isTag(element, 'textarea') || isTag(element, 'select') || isTag(element, 'input');
  if (attribute === 'value' && isControl && element.type !== 'file') element.value = text;
}

function applyContent(element: Element, text: string): void {
  // Once a script has set its value, a textarea no longer follows its content.
  const isUntouched = isTag(element, 'textarea') && element.value === element.defaultValue;
  element.textContent = text;
  if (isUntouched) element.value = text;
}

function isBoolean(element: Element, attribute: string, value: unknown): boolean {
  if (ALWAYS_BOOLEAN.has(attribute)) return true;
  // A custom element may have its own meaning for a name such as `default`.
  const isBuiltIn = !element.localName.includes('-');
  if (BOOLEAN.has(attribute)) return isBuiltIn || typeof value === 'boolean';
  return TEXT_OR_BOOLEAN.has(attribute) && typeof value === 'boolean';
}

function applyBoolean(element: Element, attribute: string, isOn: boolean): void {
  element.toggleAttribute(attribute, isOn);
  // `checked`, `selected` and `muted` are only defaults as attributes.
  if (typeof Reflect.get(element, attribute) === 'boolean') Reflect.set(element, attribute, isOn);
  // SVG has no such attribute.
  if (attribute === 'hidden' && isSvg(element)) {
    const { style } = element as SVGElement;
    if (isOn || style.display === 'none') style.display = isOn ? 'none' : '';
  }
}

function applyText(element: Element, attribute: string, text: string | undefined): void {
  const name = (isSvg(element) && SVG_NAMES.get(attribute)) || attribute;
  if (element.getAttribute(name) === text) return;
  // Removed first, or an image shows the last picture until its own has loaded.
  element.removeAttribute(name);
  if (text === undefined) return;
  const objection = objectionToValue(element, name, text);
  if (objection) return warn(`${name}=${show(text)} is left out, because ${objection}.`);
  const namespace = name.includes(':') && NAMESPACES.get(name.split(':')[0]);
  if (namespace) element.setAttributeNS(namespace, name, text);
  else element.setAttribute(name, text);
}

interface BoundStyle {
  /** The declarations that the template itself has. */
  readonly original: CSSStyleDeclaration;
  readonly written: Map<string, string>;
}

const boundStyles = new WeakMap<Element, BoundStyle>();

/** Through the CSSOM, which a content security policy allows. */
function applyStyle(element: HTMLElement, text: string, isCell: boolean): void {
  const { style } = element;
  const bound = boundStyles.get(element) ?? {
    original: parseStyle(style.cssText),
    written: new Map<string, string>(),
  };
  const { original, written } = bound;
  const wanted = parseStyle(text);
  boundStyles.set(element, bound);
  for (const name of new Set([...written.keys(), ...wanted])) {
    const isChanged =
      style.getPropertyValue(name) !== (written.get(name) ?? original.getPropertyValue(name));
    if (isCell && (PLACING_STYLE.test(name) || isChanged)) continue;
    const source = wanted.getPropertyValue(name) ? wanted : original;
    style.setProperty(name, source.getPropertyValue(name));
    written.set(name, style.getPropertyValue(name));
  }
}

function parseStyle(text: string): CSSStyleDeclaration {
  const { style } = document.createElement('div');
  style.cssText = text;
  return style;
}
