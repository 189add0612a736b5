import type { Collection } from '../../core/feature.js';
import type { Build } from '../../model/builder-types.js';
import { isObject, message, refuse } from '../../model/errors.js';
import type { Page, PaginationMembers } from '../pagination/index.js';

/** Shows what a handler has returned, if that is data. */
export function applyAnswer(collection: Collection, answer: unknown): void {
  if (!isObject(answer) || !('items' in answer || 'build' in answer)) return;
  const { host, binding } = collection;
  if ('hasNext' in answer || 'next' in answer) {
    // A feed's names start pagination, and this one does nothing else.
    void host.loading;
    const pagination = collection.peer<PaginationMembers>('pagination');
    if (pagination) return pagination.restartWith(answer as unknown as Page);
  }
  if ('build' in answer) return binding.bindBuild(answer.build as Build);
  if (!Array.isArray(answer.items)) refuse('the items of a refresh', 'an array', answer.items);
  if (!binding.defaultCell) {
    throw new TypeError(
      message(
        'a refresh has items but no cell to show them. Set cell, answer with {build}, or set the state of your component in the handler.',
      ),
    );
  }
  host.items = answer.items;
}
