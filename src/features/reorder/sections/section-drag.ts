import { clamp } from '../../../layout/math.js';
import { HEADER } from '../../../layout/types.js';
import type { Section } from '../../../model/section.js';
import { hasFocusWithin } from '../../../viewport/dom.js';
import type { LiveCell } from '../../../viewport/types.js';
import type { Target } from '../aim.js';
import type { SectionReorderDetail } from '../api.js';
import type { Context } from '../drag.js';
import { startFrom } from '../drop.js';
import { Marks, type InputKind } from '../feedback/marks.js';
import { successors } from '../model/lists.js';
import type { Spot } from '../model/spot.js';
import type { ReorderPlace } from '../types.js';
import { emptyStretch, hitBoundary, offsetOf } from './boundaries.js';

/** A section that the user has picked up. It stays in the model, marked, until it is dropped. */
export class SectionDrag {
  readonly target: Target = { hitTest: hitBoundary, emptyStretch };
  /** As it is announced. Its header may be far off the screen by the time of the drop. */
  readonly name: string;
  sections: readonly Section[];
  /** Its place in `sections`, or -1 once it is deleted. */
  index: number;
  readonly #context: Context;
  readonly #input: InputKind;
  readonly #marks: Marks;

  static pickUp(context: Context, header: LiveCell, input: InputKind): SectionDrag | undefined {
    const { view, collection } = context;
    // While the screen is behind the model, a place on it says nothing about the model.
    const isCurrent = view.viewModel.sections === collection.shownModel.sections;
    return isCurrent && !header.isReleased ? new SectionDrag(context, header, input) : undefined;
  }

  private constructor(context: Context, { sectionIndex }: LiveCell, input: InputKind) {
    this.#context = context;
    this.#input = input;
    this.#marks = new Marks(input);
    this.sections = context.collection.shownModel.sections;
    this.index = sectionIndex;
    this.name = context.announcer.nameOf(sectionIndex);
  }

  get leadCell(): LiveCell | undefined {
    return this.#cells.find(({ kind }) => kind === 'header');
  }

  get #cells(): LiveCell[] {
    return this.#context.collection.cells.filter(({ sectionIndex }) => sectionIndex === this.index);
  }

  /** Catches up with the screen. Returns whether the section is still there. */
  update(): boolean {
    const { shownModel, isShown } = this.#context.collection;
    this.#follow(shownModel.sections);
    const isMarked = ({ kind }: LiveCell): boolean =>
      kind === 'header' || this.#input === 'pointer';
    this.#marks.set(this.#cells.filter(isMarked));
    return isShown && this.index >= 0;
  }

  end(): void {
    this.#marks.set([]);
  }

  /** The index that the section has after a move to a spot. */
  destinationOf({ section, isAfter }: Spot): number {
    const gap = section + Number(isAfter);
    return gap > this.index ? gap - 1 : gap;
  }

  placeAt(index: number): ReorderPlace {
    return { position: index + 1, count: this.sections.length, section: '' };
  }

  /**
   * Moves the section to a spot in the model on screen, unless a listener objects.
   * `from` is where the preview was let go.
   */
  drop(spot: Spot | undefined, from?: DOMRect): void {
    const { view, collection, announcer } = this.#context;
    const { leadCell } = this;
    const shown = collection.shownModel.sections;
    const resolve = (): SectionReorderDetail | undefined => {
      const { sections } = view.viewModel;
      const section = spot ? successors(shown, sections)[spot.section] : -1;
      this.#follow(sections);
      if (!spot || section < 0 || this.index < 0) return undefined;
      const to = this.destinationOf({ ...spot, section });
      return { id: sections[this.index].id, from: this.index, to };
    };
    const landing = spot && this.#landingFor(spot);

    const wanted = resolve();
    if (wanted && wanted.from === wanted.to) return this.#announceDrop(wanted.to);
    const isAllowed =
      wanted && collection.emit('ss-will-reorder-section', wanted, { cancelable: true });
    // The listener may have changed the model.
    const move = isAllowed && resolve();
    if (!move) return announcer.say((labels) => labels.reorderCancelled);

    view.moveSection(move.from, move.to);
    if (from && leadCell) startFrom(this.#context, leadCell.element, from);
    void view.applySnapshot({ animated: true });
    void this.showAt(landing!);
    if (leadCell && hasFocusWithin(leadCell.element)) void this.#keepFocus();
    this.#announceDrop(move.to);
    collection.emit('ss-did-reorder-section', move);
  }

  /** Scrolls so that the section starts this far into the view. */
  showAt(distance: number): Promise<void> {
    const { root } = this.#context.collection;
    return root.moveTo(() => {
      this.#follow(root.layout.sections);
      return this.index < 0 ? NaN : root.layout.startOf(this.index) - distance;
    }, false);
  }

  /** Where on screen the section should start: in sight, and with the others moving the least. */
  #landingFor(spot: Spot): number {
    const { root } = this.#context.collection;
    const { layout, offset, port } = root;
    const { extent } = layout.box(this.index);
    const header = layout.frameOf(this.index, HEADER);
    const gap = offsetOf(root, spot);
    const vacated = gap > header.start ? clamp(header.start + extent - offset, 0, extent) : 0;
    const inSight = Math.max(header.size, Math.min(extent, port.size / 3));
    return clamp(gap - offset - vacated, 0, Math.max(0, port.size - inSight));
  }

  /** An app that binds its sections again may give the header another element. */
  async #keepFocus(): Promise<void> {
    const { view, collection } = this.#context;
    await collection.whenSettled();
    this.#follow(collection.shownModel.sections);
    const { activeElement, body } = view.ownerDocument;
    const header = this.leadCell?.element;
    if (header && !hasFocusWithin(header) && (hasFocusWithin(view) || activeElement === body)) {
      header.focus({ preventScroll: true });
    }
  }

  #announceDrop(index: number): void {
    const place = this.placeAt(index);
    this.#context.announcer.say((labels) => labels.reorderSectionDropped(this.name, place));
  }

  #follow(after: readonly Section[]): void {
    if (after === this.sections) return;
    this.index = successors(this.sections, after)[this.index] ?? -1;
    this.sections = after;
  }
}
