import { load, save } from './storage.js';

// Kept outside the cells, because a cell goes on to show other cities as it is recycled.
const ids = new Set(load('favourites', []));

export const isFavourite = (city) => ids.has(city.id);

export function toggleFavourite(view, id) {
  if (!ids.delete(id)) ids.add(id);
  save('favourites', [...ids]);
  view.reconfigureItems([id]);
}

/** Makes the hearts on a view's city cards work. */
export function handleFavourites(view) {
  view.addEventListener('ss-action', ({ detail: { action, id } }) => {
    if (action === 'favourite') toggleFavourite(view, id);
  });
}
