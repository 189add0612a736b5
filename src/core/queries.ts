import { toSize } from '../layout/axis.js';
import { bandOf } from '../layout/collection-layout.js';
import { findPath, findSection } from '../model/refs.js';
import { listOf } from '../model/section.js';
import type { IndexPath, ItemDetail, ItemRef, SectionRef, Size } from '../model/types.js';
import type { ViewModel } from '../model/view-model.js';
import type { LiveCell } from '../viewport/types.js';
import type { Collection } from './feature.js';

export function indexPathFor(
  model: ViewModel,
  id: unknown,
  ref?: SectionRef,
): IndexPath | undefined {
  const only = ref === undefined ? undefined : findSection(model, ref);
  for (const [section, candidate] of model.sections.entries()) {
    const item = (only ?? section) === section ? listOf(candidate).indexOf(id) : -1;
    if (item >= 0) return { section, item };
  }
  return undefined;
}

export function visibleItems(collection: Collection): ItemDetail[] {
  collection.flush();
  const visible = collection.cells.filter((cell) => cell.kind === 'cell' && cell.isVisible);
  return visible.map((cell) => cell.detail);
}

export function cellAt(collection: Collection, at: ItemRef): HTMLElement | undefined {
  const path = findPath(collection.model, at);
  collection.flush();
  const cells = collection.cells.filter(
    ({ kind, isPlaceholder, indexPath }) =>
      kind === 'cell' &&
      !isPlaceholder &&
      indexPath.section === path?.section &&
      indexPath.item === path.item,
  );
  // A short circle shows an item more than once.
  const distance = ({ frame, section: { viewport } }: LiveCell): number =>
    Math.abs(frame.start + frame.size / 2 - viewport.offset - viewport.port.size / 2);
  return cells.sort((a, b) => distance(a) - distance(b))[0]?.element;
}

export function sizeForItem(collection: Collection, at: ItemRef): Size | undefined {
  const { model, root } = collection;
  const path = findPath(model, at);
  collection.flush();
  if (!path || model !== collection.shownModel || model.sections[path.section].collapsed) {
    return undefined;
  }
  const band = bandOf(root.layout.box(path.section));
  const layout = band?.layout ?? root.layout;
  const { size, crossSize } = layout.frameOf(band ? 0 : path.section, path.item);
  return toSize(layout.env.axis, size, crossSize);
}
