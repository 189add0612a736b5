// A suite names a folder of bench/page/, which holds `scripts.js` and one module per subject.
//
//   subjects   {id, label, package?, role?}; `role` is 'ours' or 'floor', and peers have none
//   scenarios  timed: {id, title, script, parameters, without?, figures?, growthFrom?}
//   checks     untimed and run once: {id, script, parameters, without?, figures}
//
// `without` lists subjects that cannot do it. `figures` gives a heading to each value to print:
// one that `verify` returns, `windowErrors` or `heldMegabytes`. `growthFrom` names a smaller
// scenario to compare with. A scenario with a `unit` gives a `value` in place of CPU time.
//
// A suite with a `takeSample` of its own has a whole app for each subject, and no `scripts.js`.
import { carousels } from './carousels.js';
import { files } from './files.js';
import { layouts } from './layouts.js';
import { listFeatures } from './list-features.js';
import { lists } from './lists.js';
import { phone } from './phone.js';
import { scaling } from './scaling.js';
import { tables } from './tables.js';

export const suites = [lists, phone, carousels, layouts, listFeatures, scaling, tables, files];
