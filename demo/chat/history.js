import { cellInfo } from 'ss-collection-view';
import { get } from '../shared/api.js';
import { ChatMessage } from './chat-message.js';

const PAGE_SIZE = 30;
/** The page before is loaded once one of this many oldest messages is on screen. */
const LOAD_AHEAD = 6;

/** Loads the newest messages, then older ones whenever the reader nears the top. */
export function loadHistory(view) {
  let nextPage = 1;
  let canLoad = true;

  async function loadOlder() {
    canLoad = false;
    view.reconfigureHeader('loading', 'messages');
    try {
      const { body, hasNext } = await get('messages', { _page: nextPage, _limit: PAGE_SIZE });
      const oldestFirst = body.toReversed().map((message) => cellInfo(ChatMessage, message));
      // The view keeps what is on screen still, so there is no scroll position to correct.
      view.insertItems(oldestFirst, { section: 'messages', item: 0 });
      if (!hasNext) view.reconfigureHeader('complete', 'messages');
      nextPage += 1;
      canLoad = hasNext;
    } catch (error) {
      console.error(error);
      view.reconfigureHeader('failed', 'messages');
    }
  }

  view.addEventListener('ss-will-display', ({ detail }) => {
    if (canLoad && detail.indexPath.item < LOAD_AHEAD) loadOlder();
  });
  view.addEventListener('ss-action', ({ detail }) => {
    if (detail.action === 'retry') loadOlder();
  });
  loadOlder();
}
