import 'ss-collection-view';
import { handleFavourites } from '../shared/favourites.js';
import { gridLayout } from '../shared/layout.js';
import { logBanners } from './banner-log.js';
import { loadFeedPage, loadSearchPage } from './feed.js';

const TYPING_PAUSE_MS = 150;

const view = document.querySelector('ss-collection-view');
const field = document.querySelector('[type=search]');
let typingTimer;

view.layout = gridLayout;
const load = (page, signal) =>
  view.feedKey ? loadSearchPage(view.feedKey, page, signal) : loadFeedPage(page, signal);
view.onNextRequest(({ nextPage, signal }) => load(nextPage, signal));
// With this, Back asks only for the page that the reader was on.
view.onPreviousRequest(({ previousPage, signal }) => load(previousPage, signal));
handleFavourites(view);
logBanners(view, document.querySelector('.banner-log'));

function search() {
  clearTimeout(typingTimer);
  const query = field.value.trim();
  history.replaceState(history.state, '', query ? `?${new URLSearchParams({ q: query })}` : '/');
  view.feedKey = query;
}

field.addEventListener('input', () => {
  clearTimeout(typingTimer);
  typingTimer = setTimeout(search, TYPING_PAUSE_MS);
});
field.form.addEventListener('submit', (event) => {
  event.preventDefault();
  search();
});

field.value ||= new URLSearchParams(location.search).get('q') ?? '';
search();
