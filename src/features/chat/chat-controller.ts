import { Controller } from '../../core/controller.js';
import type { ItemMove, ModelChange } from '../../core/feature.js';
import { countBefore, pathAt, stepFrom } from '../../model/flat-index.js';
import { ItemHandle } from '../../model/item-handle.js';
import { itemCount, type ViewModel } from '../../model/view-model.js';
import type { LiveSection, Viewport, Wishes } from '../../viewport/types.js';

/** The reader is at the end when no more than this is hidden below. */
const NEAR_END = 4;
/** A scroll this soon after a keystroke in a field is that field's doing. */
const TYPING_MS = 100;

/** Follows the end of a growing list, for as long as the reader is there. */
export class ChatController extends Controller {
  readonly phase = 'position';
  /** True while nothing has been shown, so that a chat opens on its newest message. */
  #isAtEnd = !this.collection.root.shownSections.length || this.#showsEnd();
  #typedAt = -Infinity;
  #reported = this.#isAtEnd;

  get atEnd(): boolean {
    const { collection } = this;
    // Takes in a scroll whose event has not come yet.
    collection.invalidate();
    collection.flush();
    return collection.isShown ? this.isFollowing || this.#showsEnd() : this.#isAtEnd;
  }

  async scrollToEnd({ behavior }: { behavior?: ScrollBehavior } = {}): Promise<void> {
    const { collection } = this;
    const { root, model } = collection;
    const last = pathAt(model.sections, countBefore(model.sections) - 1);
    collection.applyProperties();
    if (last && collection.settings.paging) {
      return collection.scrollTo(new ItemHandle(model.sections, last), { behavior });
    }
    await root.moveTo(() => this.#end(), behavior === 'smooth');
    await collection.whenSettled();
  }

  get isFollowing(): boolean {
    return this.host.stickToEnd && this.#isAtEnd;
  }

  /** A composer that fits its text shrinks for a moment to measure it, which pushes the view back unseen. */
  hostConnected(): void {
    const noteTyping = (): void => void (this.#typedAt = performance.now());
    this.listeners.on(this.host.ownerDocument, 'input', noteTyping, { capture: true });
  }

  /** The last item means the end, whatever inset follows and whatever arrives meanwhile. */
  moveToItem({ handle, align, offset, animated }: ItemMove): Promise<void> | undefined {
    const { root, newestModel, settings } = this.collection;
    const isLast = !stepFrom(newestModel.sections, handle.last, 1);
    const meansEnd = this.host.stickToEnd && isLast && align === 'end' && !offset;
    return meansEnd && !settings.paging ? root.moveTo(() => this.#end(), animated) : undefined;
  }

  /** A page that comes back at the end is history, and to follow it would load all the rest. */
  modelChanged(change: ModelChange, previous: ViewModel): void {
    const isLater = change === 'page' && this.collection.newestModel.page > previous.page;
    const { hasPrevious, maxPages } = this.host as { hasPrevious?: boolean; maxPages?: number };
    if (isLater && itemCount(previous) && (hasPrevious || maxPages)) this.#isAtEnd = false;
  }

  viewportWillPlan(viewport: Viewport, wishes: Wishes): void {
    if (viewport.owner) return;
    const { stickToEnd } = this.host;
    wishes.anchorsAtStart ||= stickToEnd;
    if (this.host.alignEnd && !viewport.port.outer && itemCount(this.collection.shownModel)) {
      wishes.reach ??= () => [this.#end(), -Infinity];
    }
    // An update that leaves none of the messages is another chat, which opens at its end too.
    const hasSurvivor = ({ cells }: LiveSection): boolean =>
      [...cells.keys()].some((item) => item >= 0);
    if (stickToEnd && this.collection.isUpdating && !viewport.sections.some(hasSurvivor)) {
      this.#isAtEnd = true;
    }
    const isTyping = performance.now() - this.#typedAt < TYPING_MS && !viewport.activity.isByHand;
    if ((viewport.scrolledBy < 0 && !isTyping) || viewport.isMoving) this.#isAtEnd = false;
    if (this.isFollowing) wishes.hold ??= () => Math.max(viewport.restingOffset(), this.#end());
  }

  passEnded(): void {
    const { root, isShown } = this.collection;
    if (!isShown) return;
    // The first pixel of a scroll away from the end must not be pulled back.
    if (!root.activity.isScrolling || root.scrolledBy > 0) this.#isAtEnd = this.#showsEnd();
    const atEnd = this.isFollowing || this.#showsEnd();
    if (atEnd === this.#reported) return;
    this.#reported = atEnd;
    this.collection.emit('ss-at-end-change', { atEnd });
  }

  #showsEnd(): boolean {
    const { root, port } = this.collection;
    return root.offset >= this.#end() - port.trailing - NEAR_END;
  }

  /** The offset that shows the very end. */
  #end(): number {
    const { root, port } = this.collection;
    return root.layout.extent + port.trailing - port.size;
  }
}
