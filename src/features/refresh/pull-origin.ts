// Where a pull may start: on nothing that has its own use for a drag.
import { cellOfEvent, elementsOf } from '../../core/event-origin.js';
import type { Collection } from '../../core/feature.js';
import { takesDrags } from '../../core/gestures.js';
import { VERTICAL } from '../../layout/axis.js';

const DRAGGED_BY_FINGER = 'dialog, [popover], input[type=range], [role=slider], [role=application]';
const DRAGGED_BY_MOUSE = 'a[href], img';
/** A selection often starts a little before or after its text. */
const TEXT_MARGIN = 16;

export function mayTouchPull(collection: Collection, start: TouchEvent): boolean {
  return start.touches.length === 1 && !pathInScroller(collection, start).some(takesFinger);
}

export function mayMousePull(collection: Collection, press: PointerEvent): boolean {
  if (press.pointerType !== 'mouse' || press.button || press.shiftKey) return false;
  const { left, right } = collection.dom.ruler.getBoundingClientRect();
  const isOnScrollbar = press.clientX < left || press.clientX >= right;
  const { reorderable } = collection.host as { reorderable?: boolean };
  const mayReorder = reorderable && cellOfEvent(collection, press)?.kind === 'cell';
  const isTaken = (element: Element): boolean =>
    takesDrags(element, VERTICAL) || element.matches(DRAGGED_BY_MOUSE);
  return !(
    isOnScrollbar ||
    mayReorder ||
    pathInScroller(collection, press).some(isTaken) ||
    isOnSelectableText(press)
  );
}

function pathInScroller({ dom }: Collection, event: Event): Element[] {
  const path = elementsOf(event);
  return path.slice(0, path.indexOf(dom.scroller));
}

/** Less than takes the mouse: a field has no use for a finger's drag, nor a box that cannot scroll back. */
function takesFinger(element: Element): boolean {
  return (
    element.scrollTop > 0 ||
    element.matches(DRAGGED_BY_FINGER) ||
    !/auto|manipulation|pan-(y|up)/.test(getComputedStyle(element).touchAction)
  );
}

function isOnSelectableText(press: PointerEvent): boolean {
  const { clientX: x, clientY: y } = press;
  const [element] = elementsOf(press);
  const style = getComputedStyle(element);
  const isOff = (name: string): boolean => style.getPropertyValue(name) === 'none';
  if (isOff('user-select') || isOff('-webkit-user-select')) return false;
  const range = element.ownerDocument.createRange();
  const nodes = [
    ...element.childNodes,
    ...(element.shadowRoot?.childNodes ?? []),
    ...(element.localName === 'slot' ? (element as HTMLSlotElement).assignedNodes() : []),
  ];
  return nodes.some((node) => {
    if (node.nodeType !== Node.TEXT_NODE) return false;
    range.selectNodeContents(node);
    return [...range.getClientRects()].some(
      ({ left, right, top, bottom }) =>
        x > left - TEXT_MARGIN && x < right + TEXT_MARGIN && y >= top && y <= bottom,
    );
  });
}
