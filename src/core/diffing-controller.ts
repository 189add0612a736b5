import { diff, type Diff } from '../model/diff.js';
import { show, warn } from '../model/errors.js';
import { isPending } from '../model/pending.js';
import { emptyViewModel, type ViewModel } from '../model/view-model.js';
import type { LiveCell } from '../viewport/types.js';
import { Controller } from './controller.js';
import type { UpdateDetail } from './events.js';
import type { ModelChange } from './feature.js';
import type { Internals } from './internals.js';

/** Decides which live cells a change of the model configures again, and tells when it is on screen. */
export class DiffingController extends Controller<Internals> {
  readonly phase = 'update';
  #isUnannounced = false;
  #configuresAll = false;
  #hasWarnedOfDuplicates = false;
  #considered: ViewModel | undefined;
  #announced = emptyViewModel;
  readonly #cellsById = new Map<unknown, LiveCell>();

  modelChanged(change: ModelChange): void {
    this.#isUnannounced ||= change !== 'note';
    // A cell that turns into a placeholder loses its id without being released.
    if (change === 'replace') this.#cellsById.clear();
  }

  willRender(): void {
    const { collection } = this;
    if (collection.readyModel !== this.#considered) collection.features.consider('model');
    this.#considered = collection.readyModel;
    if (this.#isUnannounced && !this.#configuresAll && this.host.dataSourceMode === 'traditional') {
      collection.reconfigure(() => true);
      this.#configuresAll = true;
    }
  }

  cellPlaced(cell: LiveCell): void {
    const { kind, info, section } = cell;
    if (kind !== 'cell' || isPending(info.id) || this.#hasWarnedOfDuplicates) return;
    const other = this.#cellsById.get(info.id);
    this.#cellsById.set(info.id, cell);
    if (!other || other === cell || other.section !== section) return;
    this.#hasWarnedOfDuplicates = true;
    warn(`a section has the duplicate id ${show(info.id)}. Give each item its own id or key.`);
  }

  cellReleased(cell: LiveCell): void {
    if (this.#cellsById.get(cell.info.id) === cell) this.#cellsById.delete(cell.info.id);
  }

  passEnded(): void {
    const { collection } = this;
    const model = collection.newestModel;
    this.#configuresAll = false;
    if (
      this.#isUnannounced &&
      collection.isShown &&
      !collection.scheduler.isDirty &&
      collection.shownModel === model
    ) {
      this.#isUnannounced = false;
      const detail = describeUpdate(this.#announced, model);
      this.#announced = model;
      collection.emit('ss-update', detail);
    }
  }
}

/** Only the detail holds the old model, and only until its changes are read. */
function describeUpdate(before: ViewModel, viewModel: ViewModel): UpdateDetail {
  let changes: Diff | undefined;
  return {
    viewModel,
    get changes(): Diff {
      changes ??= diff(before, viewModel);
      before = emptyViewModel;
      return changes;
    },
  };
}
