import '../../core/index.js';
import { addFeature } from '../../core/registry.js';
import { checkedOnce } from '../../layout/checked-once.js';
import { objectionTo } from './check-pattern.js';
import { GroupLayout } from './group-layout.js';

export type { Group, GroupItem } from '../../model/types.js';

/** @uses layout.group */
addFeature({
  name: 'groups',
  framesOnServer(options, count, env) {
    if (!options.group || objectionTo(options.group)) return undefined;
    const layout = new GroupLayout();
    layout.arrange(count, options, env);
    return Array.from({ length: count }, (_, item) => layout.frameOf(item, 0));
  },
  start() {
    const isSound = checkedOnce();
    // After paging, whose rails come first.
    return [
      {
        phase: 'state',
        bodyFor: ({ group }, env) =>
          group !== undefined && isSound(objectionTo(group), env) ? GroupLayout : undefined,
      },
    ];
  },
});
