import { isEditable } from '../../core/event-origin.js';
import type { Axis } from '../../layout/axis.js';

/** What is dragged to be used. Widgets that take only keys, such as tabs, leave drags to the carousel. */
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

/** Whether an element inside a slide says that a drag along the axis is its own. */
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
