import { expect, fixture } from '@open-wc/testing';
import '../../../src/features/html/index.js';
import { addFeatures, afterTest, focused, painted, range, still } from '../../support/view.js';

const children = (count, style = () => '') =>
  range(0, count).map(
    (id) => `<div data-id="${id}" style="${style(id)}"><a href="#${id}">${id}</a></div>`,
  );

/** A view as a server sends it, which waits for `start`. */
async function served(attributes, rows, dir = 'ltr') {
  const parent = await fixture(`<div dir="${dir}" style="width: 400px">
    <ss-collection-view defer-hydration ${attributes}>
      <p slot="empty">Nothing</p>${rows.join('')}
    </ss-collection-view><footer style="height: 2000px"></footer></div>`);
  return parent.firstElementChild;
}

function boxesIn(view) {
  const frame = view.getBoundingClientRect();
  const [top, bottom] = [Math.max(frame.top, 0), Math.min(frame.bottom, innerHeight)];
  return [...view.children]
    .map((child) => [child.textContent, child.getBoundingClientRect()])
    .filter(([, box]) => box.bottom > top + 1 && box.top < bottom - 1)
    .filter(([, box]) => box.right > frame.left + 20 && box.left < frame.right - 20)
    .map(([text, box]) => [text, box.top, box.left, box.width]);
}

async function expectTakenOverInPlace(view) {
  await still(view, 5);
  const before = boxesIn(view);
  view.removeAttribute('defer-hydration');
  await painted();
  const after = boxesIn(view);
  expect(before).not.to.be.empty;
  expect(after.map(([text]) => text)).to.eql(before.map(([text]) => text));
  const moves = after.flatMap(([, ...box], row) =>
    box.map((it, i) => Math.abs(it - before[row][i + 1])),
  );
  expect(Math.max(...moves), JSON.stringify([before, after])).to.be.at.most(1);
  return before;
}

describe('a view that styles.css laid out', () => {
  const uneven = (id) => `height: ${60 + (id % 4) * 35}px; margin: 9px`;

  before(async () => {
    const link = Object.assign(document.createElement('link'), {
      rel: 'stylesheet',
      href: '/styles.css',
    });
    await new Promise((resolve) => document.head.append(Object.assign(link, { onload: resolve })));
  });

  for (const dir of ['ltr', 'rtl']) {
    for (const attributes of ['gap="8"', 'columns="3" gap="12"', 'min-item-width="160"']) {
      it(`keeps its scroll and its focus with ${attributes}, ${dir}`, async () => {
        const view = await served(`${attributes} style="height: 300px"`, children(60, uneven), dir);
        view.querySelector('a').focus();
        view.scrollTop = 1234;
        await expectTakenOverInPlace(view);
        expect(focused().textContent).to.equal('0');
      });
    }

    for (const [attributes, width] of [
      ['controls', 'auto'],
      ['align-center gap="10"', '300px'],
    ]) {
      it(`stays on the slide that was swiped to with ${attributes}, ${dir}`, async () => {
        await addFeatures('paging');
        const slides = children(
          5,
          () => `height: 90px; ${width === 'auto' ? '' : `width: ${width}`}`,
        );
        const view = await served(`direction="horizontal" ${attributes}`, slides, dir);
        view.scrollLeft = dir === 'rtl' ? -790 : 790;
        await expectTakenOverInPlace(view);
        expect([view.currentPage, view.offsetHeight]).to.eql([2, 90]);
      });
    }
  }

  it('stays on its page in a vertical carousel', async () => {
    await addFeatures('paging');
    const view = await served('paging style="height: 200px"', children(5));
    view.scrollTop = 400;
    await expectTakenOverInPlace(view);
    expect(view.currentPage).to.equal(2);
  });

  it('keeps the scroll of a row of children', async () => {
    const view = await served(
      'direction="horizontal" gap="4" style="height: 80px"',
      children(30, () => 'width: 130px'),
    );
    view.scrollLeft = 1000;
    await expectTakenOverInPlace(view);
  });

  it('keeps the scroll of its page, and leaves no style behind', async () => {
    const view = await served('', children(80, uneven));
    afterTest(() => window.scrollTo(0, 0));
    window.scrollTo(0, 3000);
    await expectTakenOverInPlace(view);
    expect(view.getAttributeNames()).not.to.include.members(['style']);
  });

  it('does not move a reader who is below it', async () => {
    const view = await served('', children(80, uneven));
    const footer = view.nextElementSibling;
    afterTest(() => window.scrollTo(0, 0));
    window.scrollTo(0, footer.offsetTop + 300);
    await painted();
    view.removeAttribute('defer-hydration');
    await painted();
    expect(footer.getBoundingClientRect().top).to.be.closeTo(-300, 1);
  });
});
