import 'ss-collection-view';
import 'ss-collection-view/index-bar';
import 'ss-collection-view/refresh';
import 'ss-collection-view/swipe';
import { get } from '../shared/api.js';
import { isFavourite, toggleFavourite } from '../shared/favourites.js';
import { formatCount } from '../shared/format.js';
import { DirectoryRow, LetterHeader } from './cells.js';
import { showMenu } from './menu.js';

const view = document.querySelector('ss-collection-view');
const status = document.querySelector('[role=status]');
const collator = new Intl.Collator('en', { ignorePunctuation: true });
const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];

const letterOf = ({ name }) => LETTERS.findLast((letter) => collator.compare(letter, name) <= 0);

async function loadCities({ signal }) {
  const { body: cities } = await get('cities', { _limit: 2000 }, signal);
  cities.sort((a, b) => collator.compare(a.name, b.name));
  view.buildViewModel((b) => {
    b.grouped(cities, { by: letterOf }, (letter, members) => {
      b.header(letter, LetterHeader);
      b.cells(members, DirectoryRow);
    });
  });
  return cities.length;
}

const GUIDE = { action: 'guide', label: 'Guide' };
const REMOVE = { action: 'remove', label: 'Remove', destructive: true };
const favouriteAction = (city) => ({
  action: 'favourite',
  label: isFavourite(city) ? 'Unstar' : 'Star',
});

function perform(action, city) {
  if (action === 'open') location.href = `/city.html?id=${city.id}`;
  if (action === 'guide') location.href = city.url;
  if (action === 'favourite') toggleFavourite(view, city.id);
  if (action === 'remove') {
    view.deleteItem(view.indexPathFor(city.id));
    status.textContent = `Removed ${city.name}. Pull down to bring it back.`;
  }
}

view.layout = ({ id }) => ({ stickyHeader: true, indexTitle: id });
view.itemText = ({ name }) => name;
view.swipeActions = ({ data }) => ({ start: [favouriteAction(data)], end: [REMOVE, GUIDE] });

view.onNextRequest(async (request) => void (await loadCities(request)));
view.onRefresh(async (request) => {
  status.textContent = `${formatCount(await loadCities(request), 'city', 'cities')}, up to date.`;
});

view.addEventListener('ss-activate', ({ detail }) => perform('open', detail.data));
view.addEventListener('ss-action', ({ detail }) => perform(detail.action, detail.data));
view.addEventListener('ss-context-menu', (event) => {
  const city = event.detail.data;
  const entries = [
    { action: 'open', label: `Open ${city.name}` },
    GUIDE,
    favouriteAction(city),
    REMOVE,
  ];
  event.preventDefault();
  showMenu(entries, event.detail, (action) => perform(action, city));
});
