import 'ss-collection-view';
import { get } from '../shared/api.js';
import { handleFavourites } from '../shared/favourites.js';
import { gridLayout } from '../shared/layout.js';
import { adaptorsFor } from './adaptors.js';

const view = document.querySelector('ss-collection-view');
const picker = document.querySelector('select');
let countryId;

view.layout = gridLayout;
handleFavourites(view);

async function fillPicker(signal) {
  const { body: countries } = await get('countries', {}, signal);
  picker.replaceChildren(...countries.map(({ id, name }) => new Option(name, id)));
  picker.value = countryId;
}

view.onNextRequest(async ({ signal }) => {
  if (picker.length === 0) await fillPicker(signal);
  if (!picker.value) return { hasNext: false, build() {} };
  const { body: guide } = await get(`guides/${countryId}`, {}, signal);
  document.title = `${guide.title} · Meridian`;
  document.querySelector('#source').href = `/api/guides/${countryId}`;
  return {
    hasNext: false,
    build: (b) => b.units(guide.units, { type: 'type', adaptors: adaptorsFor(b) }),
  };
});

function openGuide(id) {
  countryId = id;
  view.setViewModel({ sections: [], hasNext: true });
}

picker.addEventListener('change', () => {
  history.replaceState(null, '', `?country=${picker.value}`);
  openGuide(picker.value);
});

openGuide(new URLSearchParams(location.search).get('country') ?? 'ITA');
