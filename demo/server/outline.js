import { readFileSync } from 'node:fs';
import { citiesOf, countryFile } from './data.js';

/** How many units the longer side of a map has. */
const MAP_SIZE = 1000;
/** Points closer together than this add nothing at the sizes that the site shows. */
const DETAIL = 3;

export function boundsOf(points) {
  const bounds = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const [x, y] of points) {
    bounds.left = Math.min(bounds.left, x);
    bounds.right = Math.max(bounds.right, x);
    bounds.top = Math.min(bounds.top, y);
    bounds.bottom = Math.max(bounds.bottom, y);
  }
  return { ...bounds, width: bounds.right - bounds.left, height: bounds.bottom - bounds.top };
}

const areaOf = ({ width, height }) => width * height;
const sizeOf = ({ width, height }) => Math.max(width, height);
const gapBetween = (a, b) =>
  Math.max(a.left - b.right, b.left - a.right, a.top - b.bottom, b.top - a.bottom);

/** The coast or border of each piece of land, the largest first. */
function ringsOf(country) {
  const { geometry } = JSON.parse(readFileSync(countryFile(country, 'geo.json'))).features[0];
  if (!geometry) return [];
  const polygons = geometry.type === 'Polygon' ? [geometry.coordinates] : geometry.coordinates;
  return polygons
    .map(([ring]) => ({ ring, area: areaOf(boundsOf(ring)) }))
    .sort((a, b) => b.area - a.area)
    .map(({ ring }) => ring);
}

/** Leaves out small, distant islands, which would shrink the rest to a speck. */
function mainLand(rings) {
  const bounds = rings.map(boundsOf);
  const [largest] = bounds;
  const large = bounds.filter(
    (piece) =>
      areaOf(piece) > areaOf(largest) / 12 && gapBetween(piece, largest) < sizeOf(largest) * 1.2,
  );
  return rings.filter((_, index) =>
    large.some((piece) => gapBetween(piece, bounds[index]) < sizeOf(largest) / 5),
  );
}

function pathOf(ring) {
  const points = [ring[0]];
  for (const [x, y] of ring) {
    const [lastX, lastY] = points.at(-1);
    if (Math.hypot(x - lastX, y - lastY) >= DETAIL) points.push([x, y]);
  }
  return points.length > 3 ? `M${points.join(' ')}Z` : '';
}

function trace(country) {
  const rings = ringsOf(country);
  const places = citiesOf(country).map(({ longitude, latitude }) => [longitude, latitude]);
  const { left, top, width, height } = boundsOf(rings[0] ?? places);
  const squeeze = Math.cos(((top + height / 2) * Math.PI) / 180);
  // Measured from the country's own middle, so that one on the date line stays in one piece.
  const eastOfMiddle = (longitude) => ((longitude - left - width / 2 + 540) % 360) - 180;
  const flatten = ([longitude, latitude]) => [eastOfMiddle(longitude) * squeeze, -latitude];

  const land = mainLand(rings.map((ring) => ring.map(flatten)));
  const extent = land.length > 0 ? land.flat() : places.map(flatten);
  const scale = MAP_SIZE / sizeOf(boundsOf(extent));
  const enlarge = (point) => point.map((value) => Math.round(value * scale));
  return {
    path: land.map((ring) => pathOf(ring.map(enlarge))).join(''),
    bounds: boundsOf(extent.map(enlarge)),
    locate: ({ longitude, latitude }) => enlarge(flatten([longitude, latitude])),
  };
}

const outlines = new Map();

/** A country's shape as an SVG `path` within `bounds`, and a function that places a city on it. */
export function outlineOf(country) {
  if (!outlines.has(country)) outlines.set(country, trace(country));
  return outlines.get(country);
}
