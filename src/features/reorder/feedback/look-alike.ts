import { isElement, isSvg, isTag, isText } from '../../../cells/nodes.js';

const SVG = 'http://www.w3.org/2000/svg';
/** Each element costs some hundreds of style reads, and a drag must start without a pause. */
const MOST_ELEMENTS = 400;
/** Anything else becomes a `div`, so that a copy runs no code and loads no document. */
const DRAWS_ITSELF = /^(br|button|img|input|meter|option|progress|select|t[dh]|textarea)$/;
const SHOWN_ATTRIBUTES = ['type', 'placeholder', 'disabled', 'min', 'max', 'colspan', 'rowspan'];
const SHOWN_PROPERTIES = ['value', 'checked', 'indeterminate', 'selected'];

/**
 * A still copy of an element as it is drawn, shadow trees and all. `cloneNode` would give a custom
 * element with no data, out of reach of the styles that it had.
 */
export function lookAlike(source: Element): HTMLElement | SVGElement {
  let budget = MOST_ELEMENTS;

  const copyOf = (element: Element, style: CSSStyleDeclaration): HTMLElement | SVGElement => {
    const copy = blankOf(element);
    copyStyle(style, copy);
    copy.append(...pseudoOf(element, '::before'));
    for (const child of drawnChildren(element)) {
      if (isText(child)) copy.append(child.data);
      if (!isElement(child) || child.matches('script, style') || budget <= 0) continue;
      const childStyle = getComputedStyle(child);
      if (childStyle.display === 'none') continue;
      budget--;
      copy.append(copyOf(child, childStyle));
    }
    copy.append(...pseudoOf(element, '::after'));
    if (element.localName === 'use') copy.append(...symbolOf(element as SVGUseElement));
    copyState(element, copy);
    return copy;
  };

  return copyOf(source, getComputedStyle(source));
}

function drawnChildren(element: Element): Iterable<Node> {
  const assigned = isTag(element, 'slot') ? element.assignedNodes() : [];
  if (element.matches('iframe, object, video, canvas')) return [];
  return assigned.length ? assigned : (element.shadowRoot ?? element).childNodes;
}

function blankOf(element: Element): HTMLElement | SVGElement {
  if (isTag(element, 'canvas') || isTag(element, 'video')) {
    return pictureOf(element);
  }
  const { localName } = element;
  const copy = isSvg(element)
    ? document.createElementNS(SVG, localName)
    : document.createElement(DRAWS_ITSELF.test(localName) ? localName : 'div');
  for (const { namespaceURI, name, value } of element.attributes) {
    const isShown = isSvg(element)
      ? !/^(style$|class$|on)/.test(name)
      : SHOWN_ATTRIBUTES.includes(name);
    if (isShown) copy.setAttributeNS(namespaceURI, name, value);
  }
  if (isTag(element, 'img') && element.currentSrc) {
    const { crossOrigin, referrerPolicy, currentSrc } = element;
    Object.assign(copy, { crossOrigin, referrerPolicy, src: currentSrc });
  }
  return copy;
}

function pictureOf(source: HTMLCanvasElement | HTMLVideoElement): HTMLCanvasElement {
  const canvas = document.createElement('canvas');
  const isVideo = isTag(source, 'video');
  canvas.width = isVideo ? source.videoWidth : source.width;
  canvas.height = isVideo ? source.videoHeight : source.height;
  if (canvas.width && canvas.height) canvas.getContext('2d')?.drawImage(source, 0, 0);
  return canvas;
}

function copyStyle(style: CSSStyleDeclaration, { style: target }: HTMLElement | SVGElement): void {
  for (const name of style) {
    if (/^(--|animation|transition|view-transition|anchor-name|pointer-events)/.test(name)) {
      continue;
    }
    target.setProperty(name, style.getPropertyValue(name));
  }
}

/** What the user typed or ticked is in properties only. */
function copyState(element: Element, copy: Element): void {
  if (!element.matches('input:not([type=file]), textarea, option, progress[value], meter')) return;
  for (const name of SHOWN_PROPERTIES) {
    if (name in element) Reflect.set(copy, name, Reflect.get(element, name));
  }
}

function pseudoOf(element: Element, name: '::before' | '::after'): Element[] {
  const style = getComputedStyle(element, name);
  if (/^(none|normal|)$/.test(style.content)) return [];
  const copy = document.createElement('span');
  const [, text = ''] = /^"((?:[^"\\]|\\.)*)"/.exec(style.content) ?? [];
  copyStyle(style, copy);
  if (!style.content.startsWith('url(')) copy.style.content = 'normal';
  copy.textContent = text.replace(/\\(["\\])/g, '$1');
  return [copy];
}

/** An icon's symbol is found by id, which does not reach from one shadow tree into another. */
function symbolOf(use: SVGUseElement): Node[] {
  const { baseVal: href } = use.href;
  const symbol =
    href.startsWith('#') && (use.getRootNode() as Document).getElementById(href.slice(1));
  return symbol ? [symbol.cloneNode(true)] : [];
}
