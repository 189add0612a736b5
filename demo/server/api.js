import jsonServer from 'json-server';
import { banners } from './banners.js';
import { answer, messages } from './bot.js';
import { cities, countries, findCountry } from './data.js';
import { guideFor } from './guide.js';
import { placesIn } from './regions.js';
import { searchCities } from './search.js';

/** A read-only REST API. Lists take json-server's `_page`, `_limit`, `_sort` and field filters. */
export function serveApi(app) {
  app.use('/api', (request, response, next) => {
    if (request.method === 'GET' || request.method === 'HEAD') return next();
    response.status(405).set('Allow', 'GET, HEAD').json({ error: 'This API is read-only.' });
  });

  app.get('/api/guides/:id', ({ params: { id } }, response) => {
    const country = findCountry(id);
    if (country) response.json(guideFor(country));
    else response.status(404).json({ error: `No country has the code "${id}". Try PRT.` });
  });

  app.get('/api/places-in/:id', ({ params: { id } }, response) => {
    const places = placesIn(id);
    if (places) response.json(places);
    else {
      response.status(404).json({ error: `No country or region has the code "${id}". Try PRT.` });
    }
  });

  app.get('/api/answer', (request, response) => {
    response.json(answer(String(request.query.q ?? '')));
  });

  // json-server's own `q` reads every field of every city, and minds accents. So the search is
  // ours, and json-server filters and pages what it finds.
  app.use('/api', (request, response, next) => {
    const { q } = request.query;
    if (request.path !== '/cities' || !q) return next();
    delete request.query.q;
    jsonServer.router({ cities: searchCities(String(q)) })(request, response, next);
  });

  app.use('/api', jsonServer.router({ cities, countries, banners, messages }));
}
