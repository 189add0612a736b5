import { MADE_BY_VIEW } from '../../cells/cell-contract.js';
import { isSvg, isTag } from '../../cells/nodes.js';

/** Attributes whose value is code or markup, or becomes another attribute's value. */
const UNSAFE_ATTRIBUTE = /^(on|srcdoc$|data-bind)/;
/** Elements that run, load or rewrite something on the word of their text or attributes. */
const UNSAFE_ELEMENT = /^(script|style|link|base|meta|object|embed|animate|set)$/;
const URL_ATTRIBUTE = /^(href|xlink:href|src|action|formaction|data|poster|ping|cite|background)$/;
/** On the cell itself, these would take it out of its place. */
const PLACING_ATTRIBUTE = /^(slot|popover)$/;
/** The name of one of these becomes a property of the document, in front of its own members. */
const NAMED_ON_DOCUMENT = /^(img|form|iframe)$/;

/** Why a binding is refused whatever its data, if it is. */
export function objectionToBinding(
  element: Element,
  attribute: string,
  isCell: boolean,
): string | undefined {
  if (UNSAFE_ATTRIBUTE.test(attribute) || UNSAFE_ELEMENT.test(element.localName)) {
    return 'data must not become code';
  }
  if (isTag(element, 'title') && !isSvg(element)) return 'data must not rename the page';
  return isCell && PLACING_ATTRIBUTE.test(attribute) ? 'data must not move the cell' : undefined;
}

/** Why a value is left out, if it is. */
export function objectionToValue(
  element: Element,
  attribute: string,
  text: string,
): string | undefined {
  if (runsCode(element, attribute, text)) return 'that URL can run code';
  if (attribute !== 'name' && attribute !== 'id') return undefined;
  const page = element.ownerDocument;
  const isDocumentMember = text in Object.getPrototypeOf(page) || text === 'location';
  if (NAMED_ON_DOCUMENT.test(element.localName) && isDocumentMember) {
    return `it would replace document.${text}`;
  }
  // A control's name hides a member of its form too. Names such as "title" are common and harmless.
  const isFormMember =
    /^(submit|reset|elements)$|[A-Z]/.test(text) && text in HTMLFormElement.prototype;
  if (isFormMember && ('form' in element || isTag(element, 'img'))) {
    return `it would replace form.${text}`;
  }
  const namesake = attribute === 'id' ? page.getElementById(text) : null;
  return namesake && !namesake.closest(`[${MADE_BY_VIEW}]`)
    ? 'the page has an element with that id'
    : undefined;
}

function runsCode(element: Element, attribute: string, text: string): boolean {
  // The URL parser skips these characters, so "java\nscript:" runs too.
  // eslint-disable-next-line no-control-regex
  const scheme = /^([a-z]+):/.exec(text.replace(/[\x00-\x20]/g, '').toLowerCase())?.[1];
  const isMedia = /^(img|image|source|video|audio)$/.test(element.localName);
  const runs = scheme === 'javascript' || scheme === 'vbscript' || (scheme === 'data' && !isMedia);
  // A custom element may use any attribute as a link. Plain labels are never links.
  const mayBeUrl = element.localName.includes('-')
    ? !/^(title|alt|label|aria-)/.test(attribute) && (scheme !== 'data' || attribute === 'href')
    : URL_ATTRIBUTE.test(attribute);
  return runs && mayBeUrl;
}
