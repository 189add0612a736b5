import '../../core/index.js';
import { choice, HOOK } from '../../core/options.js';
import { addFeature } from '../../core/registry.js';
import { EntryController } from './entry-controller.js';
import { KeyboardController } from './keyboard-controller.js';
import { MenuController } from './menu-controller.js';
import { PressController } from './press-controller.js';
import { SelectionController } from './selection-controller.js';
import { SelectionRoles, selectionStyles } from './selection-roles.js';

export type { ContextMenuDetail, SelectionMode } from './api.js';
/** @internal */
export type { SelectionController } from './selection-controller.js';

addFeature({
  name: 'selection',
  options: { selection: choice('none', 'single', 'multiple'), isDisabled: HOOK },
  labels: { items: 'Items' },
  styles: [selectionStyles],
  // Presses and arrow keys work with no `selection` too.
  startsWhen: (_, cause) => cause === 'input' || cause === 'listener for ss-context-menu',
  start(collection) {
    const selection = new SelectionController(collection);
    return [
      selection,
      new SelectionRoles(collection, selection),
      new PressController(collection, selection),
      new KeyboardController(collection, selection),
      new EntryController(collection, selection),
      new MenuController(collection, selection),
      selection.disabled,
    ];
  },
});
