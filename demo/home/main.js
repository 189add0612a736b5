import 'ss-collection-view';
import { handleFavourites } from '../shared/favourites.js';
import { gridLayout } from '../shared/layout.js';
import { logBanners } from './banner-log.js';
import { loadFeedPage, loadSearchPage } from './feed.js';

const TYPING_PAUSE_MS = 150;

const view = document.querySelector('ss-collection-view');
const field = document.querySelector('[type=search]');
let query = '';
let typingTimer;

view.layout = gridLayout;
view.onNextRequest(({ nextPage, signal }) =>
  query ? loadSearchPage(query, nextPage, signal) : loadFeedPage(nextPage, signal),
);
handleFavourites(view);
logBanners(view, document.querySelector('.banner-log'));

function search() {
  clearTimeout(typingTimer);
  query = field.value.trim();
  history.replaceState(null, '', query ? `?${new URLSearchParams({ q: query })}` : '/');
  // A new model aborts the page in flight. This one is empty, so the view asks for page 1.
  view.setViewModel({ sections: [], hasNext: true });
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
