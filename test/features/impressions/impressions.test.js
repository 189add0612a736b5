import { expect } from '@open-wc/testing';
import '../../../src/features/impressions/index.js';
import {
  addFeatures,
  afterTest,
  at,
  catchWarnings,
  fixedCell,
  mount,
  painted,
  range,
  record,
  rows,
  scrollTo,
  until,
} from '../../support/view.js';

const Row = fixedCell();

async function watched(properties) {
  const view = await mount({ attributes: { 'impression-time': '150ms' }, ...properties });
  const details = record(view.parentNode, 'ss-impression');
  return [view, () => details.map(({ id }) => id).sort((a, b) => a - b)];
}

describe('ss-impression', () => {
  it('counts an item once, when half of it has been on the real screen for a while', async () => {
    const [view, seen] = await watched({
      cell: Row,
      items: rows(500),
      parentStyle: 'padding-top: 3000px',
    });
    afterTest(() => window.scrollTo(0, 0));
    const [, seenAbove] = await watched({
      cell: Row,
      items: rows(1),
      style: 'position: fixed; top: 0; height: 50px',
    });
    await until(() => seenAbove().length);
    expect(seen(), 'below the fold').to.eql([]);

    view.viewport.scrollTop = 30;
    view.scrollIntoView();
    await until(() => seen().length);
    await painted();
    expect(seen()).to.eql(range(1, 9));
    view.impressionTime = '60s';
    await scrollTo(view, 5000);
    await scrollTo(view, 0);
    view.impressionTime = 0.05;
    await until(() => seen().length > 8);
    expect(seen(), 'nothing of what was passed').to.eql(range(0, 9));
  });

  it('covers a rail and a carousel, each slide once however often it comes round', async () => {
    await addFeatures('paging');
    const [view, seen] = await watched({
      build(b) {
        b.section('slides', { paging: { infinite: true } }, () => b.cells(rows(3), Row));
        b.section('rail', { direction: 'horizontal', itemWidth: 180 }, () =>
          b.cells(rows(20, 100), Row),
        );
      },
    });
    await until(() => seen().length === 3);
    expect(seen()).to.eql([0, 100, 101]);
    for (const page of [1, 0, 2]) {
      await view.moveToPage(page, { section: 'slides', animated: false });
      await until(() => seen().includes(page));
    }
    await view.scrollToItem(at(10, 1));
    await until(() => seen().includes(111));
    expect(seen()).to.eql([0, 1, 2, 100, 101, 110, 111]);
  });

  it('starts again for a new feed, and not for an update', async () => {
    await addFeatures('pagination');
    const [view, seen] = await watched({ cell: Row, items: rows(2), feedKey: 'a' });
    await until(() => seen().length === 2);
    view.items = rows(3);
    await until(() => seen().includes(2));
    Object.assign(view, { feedKey: 'b', items: rows(1) });
    await until(() => seen().length === 4);
    expect(seen()).to.eql([0, 0, 1, 2]);
  });

  it('counts nothing in a background tab, and has no timer while nothing is pending', async () => {
    const [view, seen] = await watched({ cell: Row, items: rows(2) });
    await until(() => seen().length === 2);
    const { setTimeout: original } = window;
    const setHidden = (value) => {
      Object.defineProperty(document, 'hidden', { value, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'));
    };
    afterTest(() => ((window.setTimeout = original), delete document.hidden));
    const delays = [];
    window.setTimeout = (callback, delay) => (
      delay && delays.push(delay),
      original(callback, delay)
    );
    setHidden(true);
    view.items = rows(3);
    for (let frame = 0; frame < 15; frame++) await painted();
    expect([seen(), delays]).to.eql([[0, 1], []]);
    setHidden(false);
    await until(() => seen().includes(2));
  });

  it('warns of a bad ratio or time', async () => {
    const warnings = catchWarnings();
    const view = await mount({ impressionRatio: 50, impressionTime: 'soon' });
    expect([view.impressionRatio, view.impressionTime, warnings.length]).to.eql([0.5, 1, 2]);
  });
});
