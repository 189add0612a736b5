import '../../core/index.js';
import { addFeature } from '../../core/registry.js';
import { checkedOnce } from '../../layout/checked-once.js';
import { checkObject, isLength } from '../../model/checks.js';
import { refuse } from '../../model/errors.js';
import { JustifiedLayout } from './justified-layout.js';

export type { JustifiedOptions } from '../../model/types.js';

function objectionTo(options: unknown): Error | undefined {
  try {
    checkObject(options, 'layout.justified');
    const { rowHeight, ratio } = options as Record<string, unknown>;
    if (!isLength(rowHeight) || rowHeight < 1) {
      refuse('layout.justified.rowHeight', 'a number of 1 or more', rowHeight);
    }
    if (typeof ratio !== 'function') refuse('layout.justified.ratio', 'a function', ratio);
    return undefined;
  } catch (error) {
    return error as Error;
  }
}

/** @uses layout.justified */
addFeature({
  name: 'justified',
  start() {
    const isSound = checkedOnce();
    // After paging, whose rails come first.
    return [
      {
        phase: 'state',
        bodyFor: ({ justified }, env) =>
          justified !== undefined && isSound(objectionTo(justified), env)
            ? JustifiedLayout
            : undefined,
      },
    ];
  },
});
