import 'ss-collection-view';
import 'ss-collection-view/groups';
import 'ss-collection-view/justified';
import { SectionTitle } from '../cells/section-title.js';
import { get } from '../shared/api.js';
import { pageInset } from '../shared/layout.js';
import { FlagPicture, MapPicture, Panel } from './cells.js';

const view = document.querySelector('ss-collection-view');

const pair = { direction: 'vertical', spacing: 8, items: [{ count: 2 }] };
const MOSAIC = {
  direction: 'horizontal',
  group: { width: 340, height: 240, spacing: 8, items: [{ width: '60%' }, pair] },
};

const ratio = ({ flagRatio }) => flagRatio;
view.layout = (section, _index, { width }) => ({
  inset: { ...pageInset(), top: 4, bottom: 24 },
  itemSpacing: 8,
  lineSpacing: 8,
  justified: section.layout ? undefined : { rowHeight: width < 640 ? 72 : 120, ratio },
});

view.onNextRequest(async ({ signal }) => {
  const { body: countries } = await get('countries', { _sort: 'area', _order: 'desc' }, signal);
  const largest = countries.filter(({ area, cityCount }) => area && cityCount).slice(0, 60);
  function build(b) {
    b.section('largest', MOSAIC, () => {
      b.background({}, Panel);
      b.header({ title: 'The largest countries', note: 'A mosaic in a rail' }, SectionTitle);
      b.cells(largest, MapPicture);
    });
    b.grouped(countries, { by: 'region', order: 'asc' }, (region, members) => {
      b.header({ title: region, note: `${members.length} flags` }, SectionTitle);
      b.cells(members, FlagPicture);
    });
  }
  return { hasNext: false, build };
});
