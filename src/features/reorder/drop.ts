import type { IndexPath } from '../../model/types.js';
import { hasFocusWithin, scaleOf } from '../../viewport/dom.js';
import type { ReorderDetail } from './api.js';
import type { Context, Drag } from './drag.js';
import { moveItems } from './model/lists.js';
import { destinationOf, followSpot, type Spot } from './model/spot.js';
import { TrackedItems } from './model/tracked-items.js';

/**
 * Moves the items to a spot in the model on screen, unless a listener objects.
 * `from` is where the preview was let go.
 */
export function drop(context: Context, drag: Drag, spot: Spot | undefined, from?: DOMRect): void {
  const { view, collection, announcer } = context;
  const { items, leadCell } = drag;
  const hadFocus = hasFocusWithin(view);
  const shown = collection.shownModel.sections;
  const resolve = (): IndexPath | undefined => {
    const { sections } = view.viewModel;
    const current = spot && followSpot(spot, shown, sections);
    items.follow(sections);
    return current && items.all.length ? destinationOf(items, current) : undefined;
  };
  const detailFor = (to: IndexPath): ReorderDetail => ({ items: items.details, to: { ...to } });

  const wanted = resolve();
  if (wanted && isInPlace(items, wanted)) return announceDrop(context, items, wanted)();
  const isAllowed =
    wanted && collection.emit('ss-will-reorder', detailFor(wanted), { cancelable: true });
  // The listener may have changed the model.
  const to = isAllowed && resolve();
  if (!to) return announcer.say((labels) => labels.reorderCancelled);

  const announce = announceDrop(context, items, to);
  const leadPath = { section: to.section, item: to.item + items.all.indexOf(drag.lead) };
  if (!drag.isAuthored) collection.binding.edit(moveItems(view.viewModel, items.all, to));
  const { sections } = view.viewModel;
  const lead = new TrackedItems(sections, [drag.isAuthored ? drag.lead : leadPath]);
  // The keyboard's focus goes with the item. A pointer is at the first of them.
  const inSight = from ? new TrackedItems(sections, [drag.isAuthored ? items.all[0] : to]) : lead;
  if (from && leadCell) startFrom(context, leadCell.element, from);
  void view.applySnapshot({ animated: true });
  collection.emit('ss-did-reorder', detailFor(to));
  void land(context, drag.isAuthored, inSight, hadFocus ? lead : undefined).then(announce);
}

function isInPlace({ all }: TrackedItems, to: IndexPath): boolean {
  return all.every(({ section, item }, rank) => section === to.section && item === to.item + rank);
}

/** The place is worked out now, and spoken when the function that this returns is called. */
function announceDrop({ announcer }: Context, items: TrackedItems, to: IndexPath): () => void {
  const count = items.all.length;
  const place = announcer.placeOf(to, items.countOthers(to.section) + count);
  return () => announcer.say((labels) => labels.reorderDropped(count, place));
}

/** An update is animated from where cells appear to be, so the cell is put where its preview was. */
export function startFrom(context: Context, element: HTMLElement, from: DOMRect): void {
  const box = element.getBoundingClientRect();
  const scale = scaleOf(element);
  const x = (from.left + from.width / 2 - box.left - box.width / 2) / scale;
  const y = (from.top + from.height / 2 - box.top - box.height / 2) / scale;
  const hold = element.animate({ translate: `${x}px ${y}px` }, { fill: 'forwards' });
  context.dropHold = hold;
  void context.collection.whenSettled().then(() => hold.cancel());
}

/** Brings the dropped item into sight, and gives back the focus if the move lost it. */
async function land(
  { view, collection }: Context,
  isAuthored: boolean,
  inSight: TrackedItems,
  focused: TrackedItems | undefined,
): Promise<void> {
  const find = (items: TrackedItems | undefined): IndexPath | undefined => {
    items?.follow(view.viewModel.sections);
    return items?.all[0];
  };
  const before = inSight.sections;
  if (isAuthored) await view.updateComplete;
  const path = find(inSight);
  // Until their owner moves them, authored children are where the drag began.
  if (path && (!isAuthored || inSight.sections !== before)) {
    // A carousel tells what is in sight by its cells, which must be those of the new order.
    collection.flush();
    await view.scrollToItem(path, { align: 'nearest' });
  }
  const target = find(focused);
  const cell = target && view.cellAt(target);
  const isFree =
    hasFocusWithin(view) || view.ownerDocument.activeElement === view.ownerDocument.body;
  if (cell && isFree && !hasFocusWithin(cell)) cell.focus({ preventScroll: true });
}
