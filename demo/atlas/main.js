import 'ss-collection-view';
import 'ss-collection-view/outline';
import { get } from '../shared/api.js';
import { PlaceRow } from './place-row.js';

const view = document.querySelector('ss-collection-view');

view.itemText = ({ name }) => name;

view.onNextRequest(async ({ signal }) => {
  const { body: countries } = await get('countries', {}, signal);
  view.buildViewModel((b) => {
    b.outline(countries, PlaceRow, {
      hasChildren: ({ cityCount }) => cityCount > 0,
      children: async ({ id }) => (await get(`places-in/${id}`)).body,
    });
  });
});

view.addEventListener('ss-activate', ({ detail: { id, data } }) => {
  if ('population' in data) location.href = `/city.html?id=${id}`;
});
