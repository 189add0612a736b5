import '../../core/index.js';
import { addFeature } from '../../core/registry.js';
import { grouped } from '../../model/groups.js';
import { units } from '../../model/units.js';

export type { GroupOptions } from '../../model/index.js';

/**
 * The methods are in `model/`, since the `/model` entry has them too.
 * @uses b.grouped
 * @uses b.units
 */
addFeature({ name: 'grouping', builder: { grouped, units } });
