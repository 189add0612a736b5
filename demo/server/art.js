import { banners } from './banners.js';
import { citiesOf, countryFile, findCountry } from './data.js';
import { boundsOf, outlineOf } from './outline.js';

const XMLNS = 'xmlns="http://www.w3.org/2000/svg"';
const MOST_DOTS = 400;

function pinAt([x, y], size) {
  return `<circle cx="${x}" cy="${y}" r="${size / 9}" fill="#ff5a3c" opacity=".3"/>
    <circle cx="${x}" cy="${y}" r="${size / 22}" fill="#e8391a" stroke="#fff" stroke-width="${size / 55}"/>`;
}

/** A country in white, with a pin on `city` or else a dot for each of its larger places. */
function drawMap(country, city, attributes = XMLNS) {
  const { path, bounds, locate } = outlineOf(country);
  const corners = [
    [bounds.left, bounds.top],
    [bounds.right, bounds.bottom],
  ];
  const { left, top, width, height } = boundsOf(city ? [...corners, locate(city)] : corners);
  const size = Math.max(width, height);
  const margin = size / (city || !path ? 9 : 50);
  const viewBox = [left - margin, top - margin, width + 2 * margin, height + 2 * margin];
  const dots = citiesOf(country)
    .slice(0, city && path ? 0 : MOST_DOTS)
    .map((place) => `M${locate(place)}h0`);
  // The data has no border for Kosovo, so there the dots make the shape.
  const dotStyle = path
    ? 'stroke="#ef9b7c" stroke-width="9"'
    : 'stroke="#fffaf0" stroke-width="70"';
  return `<svg ${attributes} viewBox="${viewBox.join(' ')}">
    <path d="${path}" fill="#000" opacity=".16" transform="translate(8 14)"/>
    <path d="${path}" fill="#fffaf0"/>
    <path d="${dots.join('')}" ${dotStyle} stroke-linecap="round"/>
    ${city ? pinAt(locate(city), size) : ''}
  </svg>`;
}

/** A banner as one picture, words included, for pages that have only an `<img>`. */
function drawPoster({ id, name, tagline, hue }) {
  return `<svg ${XMLNS} width="720" height="300" viewBox="0 0 720 300">
    <rect width="720" height="300" fill="oklch(0.44 0.1 ${hue})"/>
    <g fill="#fff" opacity=".07">
      <circle cx="550" cy="150" r="230"/><circle cx="550" cy="150" r="150"/>
    </g>
    <path d="M0 250q120-50 280-10t440-20v80H0z" opacity=".12"/>
    ${drawMap(findCountry(id), undefined, 'x="430" y="30" width="240" height="240"')}
    <g fill="#fff" font-family="Inter, system-ui, sans-serif">
      <text x="64" y="145" font-size="52" font-weight="800" letter-spacing="-1.5">${name}</text>
      <text x="64" y="182" font-size="22">${tagline}</text>
    </g>
  </svg>`;
}

/** Serves flags, and pictures drawn from the countries' borders. */
export function serveArt(app) {
  const sendSvg = (response, svg) =>
    response.type('svg').set('Cache-Control', 'max-age=3600').send(svg);

  app.get('/flags/:id.svg', (request, response, next) => {
    const country = findCountry(request.params.id);
    if (!country) return next();
    response.sendFile(countryFile(country, 'svg'), { maxAge: '1h', dotfiles: 'allow' });
  });

  app.get('/maps/:id.svg', (request, response, next) => {
    const country = findCountry(request.params.id);
    if (!country) return next();
    const city = citiesOf(country).find(({ id }) => id === Number(request.query.city));
    sendSvg(response, drawMap(country, city));
  });

  app.get('/posters/:id.svg', (request, response, next) => {
    const banner = banners.find(({ id }) => id === request.params.id);
    if (!banner) return next();
    sendSvg(response, drawPoster(banner));
  });
}
