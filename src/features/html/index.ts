import '../../core/index.js';
import '../handover/index.js';
import '../pagination/index.js';
import { count, HOOK, TEXT } from '../../core/options.js';
import { addFeature } from '../../core/registry.js';
import { MarkupController } from './markup-controller.js';
import { RemoteController } from './remote-controller.js';

export type { Fetcher } from './api.js';

addFeature({
  name: 'html',
  options: {
    src: TEXT,
    itemsPath: TEXT,
    nextPath: TEXT,
    cursorPath: TEXT,
    hasNextPath: TEXT,
    firstPage: count(1),
    fetcher: HOOK,
  },
  start(collection) {
    const markup = new MarkupController(collection);
    const remote = new RemoteController(collection, markup);
    markup.onItemsChange = () => remote.takeServedPage();
    return [markup, remote];
  },
});
