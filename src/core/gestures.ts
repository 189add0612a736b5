// How features that read the same pointer keep out of each other's way. The core itself needs none of it.
import type { Axis } from '../layout/axis.js';
import { ACTIVE, windowOf, type Listeners } from '../viewport/dom.js';
import type { Screen } from '../viewport/types.js';
import { isEditable } from './event-origin.js';

/** What is dragged to be used. Widgets that take only keys, such as tabs, leave drags to the view. */
const DRAGGED =
  'dialog, [popover], [draggable=true], [role=slider], [role=scrollbar], [role=separator][tabindex], ' +
  '[role=textbox], [role=application]';

/** Whether the browser itself has a use for drags and keys on an element, along an axis. */
export function hasNativeGestures(element: Element, { horizontal }: Axis): boolean {
  if (isEditable(element) || element.matches('audio, video[controls]')) return true;
  const { scrollWidth, clientWidth, scrollHeight, clientHeight } = element;
  const overflows = horizontal ? scrollWidth > clientWidth : scrollHeight > clientHeight;
  return (
    overflows &&
    /auto|scroll/.test(getComputedStyle(element)[horizontal ? 'overflowX' : 'overflowY'])
  );
}

/** Whether an element inside a cell says that a drag along the axis is its own. */
export function takesDrags(element: Element, axis: Axis): boolean {
  const pans = axis.horizontal
    ? /auto|manipulation|pan-(x|left|right)/
    : /auto|manipulation|pan-(y|up|down)/;
  return (
    element.matches(DRAGGED) ||
    !pans.test(getComputedStyle(element).touchAction) ||
    hasNativeGestures(element, axis)
  );
}

/** Whether a pointer has picked up something of this view, to reorder it. */
export function isCarrying({ dom }: Screen): boolean {
  return dom.frame.classList.contains('carrying');
}

/**
 * Follows a touch past the recycling of the node where it began. Some browsers go on sending to
 * that node, off the page, and others to the nearest one around it that is still there.
 */
export function followTouch(
  listeners: Listeners,
  touched: Element,
  name: 'touchmove' | 'touchend' | 'touchcancel',
  listener: (event: TouchEvent) => void,
): void {
  const onElsewhere = (event: TouchEvent): void => {
    if (!touched.isConnected) listener(event);
  };
  listeners.on(touched, name, listener, ACTIVE);
  listeners.on(windowOf(touched), name, onElsewhere, { ...ACTIVE, capture: true });
}

/** The browser sends a click after any release, and a drag that ends on a link must not follow it. */
export function swallowClick(host: Element): void {
  const swallow = (event: Event): void => {
    if (!event.isTrusted) return;
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  const view = windowOf(host);
  view.addEventListener('click', swallow, true);
  setTimeout(() => view.removeEventListener('click', swallow, true));
}
