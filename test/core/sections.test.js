import { expect } from '@open-wc/testing';
import { coloursAt } from '../support/commands.js';
import {
  addFeatures,
  boxOf,
  fixedCell,
  idsOnScreen,
  makeCell,
  mount,
  rows,
  scrollTo,
  unevenRows,
  until,
  windowOf,
} from '../support/view.js';

const STYLE =
  'background: white; color: transparent; --ss-separator-color: red; --ss-separator-inset: 30px';

/** Whether there is a line at each point, measured from the view's start and top. */
async function linesAt(view, points) {
  const { left, right, top } = windowOf(view);
  const rtl = getComputedStyle(view).direction === 'rtl';
  const colours = await coloursAt(
    points.map(([x, y]) => [rtl ? right - x - 1 : left + x, top + y]),
  );
  return colours.map((colour) => colour === '255,0,0');
}

for (const dir of ['ltr', 'rtl']) {
  it(`draws separators between items, and not after a section's last (${dir})`, async () => {
    const Cell = fixedCell();
    const view = await mount({
      dir,
      style: `${STYLE}; height: 320px`,
      attributes: { separators: '' },
      build(b) {
        b.section(() => b.cells(rows(2), Cell));
        b.section({ separators: false }, () => b.cells(rows(2, 10), Cell));
        b.section({ columns: 2, lineSpacing: 10, itemSpacing: 10 }, () =>
          b.cells(rows(3, 20), Cell),
        );
      },
    });
    const on = [
      [40, 49],
      [390, 49],
      [5, 254],
      [300, 254],
      [199, 220],
    ];
    const off = [
      [20, 49],
      [40, 99],
      [40, 149],
      [40, 309],
      [399, 220],
    ];
    // A busy WebKit can take its picture before the page's first paint.
    await until(async () => (await linesAt(view, on)).includes(true));
    expect(await linesAt(view, [...on, ...off])).to.eql([
      ...on.map(() => true),
      ...off.map(() => false),
    ]);
    view.separators = false;
    await view.updateComplete;
    expect(await linesAt(view, on)).not.to.include(true);
  });
}

it('keeps separators with measured cells that are recycled, and in a rail', async () => {
  await addFeatures('paging');
  const view = await mount({
    style: STYLE,
    build(b) {
      const rail = { direction: 'horizontal', itemWidth: 100, separators: true };
      b.section(rail, () => b.cells(rows(20, -20), fixedCell(80)));
      b.section({ separators: true }, () => b.cells(unevenRows(1000), makeCell()));
    },
  });
  expect(
    await linesAt(view, [
      [99, 50],
      [150, 50],
    ]),
  ).to.eql([true, false]);
  await scrollTo(view, 20_000);
  const { bottom } = boxOf(view, idsOnScreen(view)[1]);
  expect(
    await linesAt(view, [
      [99, bottom - 0.5],
      [99, bottom - 9],
    ]),
  ).to.eql([true, false]);
});

it('scrolls to a section by id or index, header and all, also to an empty one', async () => {
  const [Cell, Header] = [makeCell(), fixedCell(30)];
  const view = await mount({
    build(b) {
      for (let index = 0; index < 50; index++) {
        b.section(`s${index}`, { stickyHeader: true }, () => {
          b.header({ id: `h${index}` }, Header);
          b.cells(unevenRows(index === 30 ? 0 : 40, index * 100), Cell);
        });
      }
    },
  });
  await view.scrollToSection('s20');
  expect([boxOf(view, 'h20').top, boxOf(view, 2000).top]).to.eql([0, 30]);
  await view.scrollToSection(30, { offset: 0, behavior: 'smooth' });
  expect([boxOf(view, 'h30').top, boxOf(view, 'h31').top]).to.eql([0, 30]);
  await view.scrollToSection(5, { align: 'end' });
  expect(boxOf(view, 539).bottom).to.be.closeTo(400, 1);
  const error = await view.scrollToSection('nowhere').catch((thrown) => thrown);
  expect(error.message).to.include('no section has the id "nowhere"');
});
