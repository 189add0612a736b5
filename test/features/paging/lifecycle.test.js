import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import '../../../src/features/paging/index.js';
import { carousel, centred, moveEvents, recordPages } from '../../support/carousel.js';
import { addFeatures, painted, record, rows, still, until } from '../../support/view.js';

describe('page events', () => {
  it('announce the first page once, and then each move in order', async () => {
    const log = recordPages(document);
    const view = await carousel('infinite');
    expect(log.splice(0)).to.eql(['will-appear 0', 'did-appear 0']);
    const appeared = record(view, 'ss-page-did-appear');
    const move = view.moveToPreviousPage();
    await view.updateComplete;
    expect(log).to.eql(['will-disappear 0', 'will-appear 4']);
    await move;
    expect(log).to.eql(moveEvents(0, 4));
    expect(appeared).to.eql([{ index: 4, section: 0, data: { id: 4 } }]);
  });

  for (const parentStyle of ['display: none', 'margin-top: 3000px']) {
    it(`wait until the carousel is seen (${parentStyle})`, async () => {
      const log = recordPages(document);
      const view = await carousel('paging', { parentStyle });
      await view.moveToPage(2, { animated: false });
      await still(view, 3);
      expect(log).to.eql([]);
      view.parentElement.style.cssText = '';
      await until(() => log.length);
      expect(log).to.eql(['will-appear 2', 'did-appear 2']);
    });
  }

  it('count nothing that changes out of sight, until it is seen', async () => {
    const view = await carousel('paging');
    const log = recordPages(view, ({ data }) => data.id);
    view.style.marginTop = '3000px';
    await still(view, 4);
    for (const first of [10, 20]) {
      view.items = rows(3, first);
      await painted();
    }
    expect(log).to.eql([]);
    view.style.marginTop = '';
    await until(() => log.length);
    expect(log).to.eql(moveEvents(0, 20));
  });

  it('skip the pages that a jump flies past', async () => {
    const view = await carousel('paging', { count: 20 });
    const log = recordPages(view);
    await view.moveToPage(15);
    expect(log).to.eql(moveEvents(0, 15));
  });

  it('are silent for a resize, a move to another parent and data that shifts', async () => {
    const view = await carousel('infinite align-center', {
      share: 0.8,
      attributes: { 'current-page': 2 },
    });
    const log = recordPages(view);
    view.style.width = '300px';
    await painted();
    view.parentElement.prepend(view);
    view.items = rows(9, -4);
    await still(view);
    expect([centred(view), log]).to.eql([2, []]);
  });

  it('count no second appearance when a move is turned back', async () => {
    const view = await carousel('paging');
    const log = recordPages(view);
    view.moveToNextPage();
    await view.updateComplete;
    await view.moveToPreviousPage();
    expect(log).to.eql(['will-disappear 0', 'will-appear 1', 'will-appear 0']);
  });

  it('end a page that is deleted, with its own data', async () => {
    await addFeatures('edits');
    const view = await carousel('paging', { count: 2 });
    const log = recordPages(view, ({ data }) => data.id);
    view.deleteItem({ section: 0, item: 0 });
    await view.updateComplete;
    expect(log.splice(0)).to.eql(moveEvents(0, 1));
    view.items = [];
    await view.updateComplete;
    expect(log).to.eql(['will-disappear 1', 'did-disappear 1']);
  });

  it('let a listener start the next move', async () => {
    const view = await carousel('paging');
    const log = recordPages(view);
    view.addEventListener(
      'ss-page-did-appear',
      ({ detail }) => detail.index === 1 && view.moveToNextPage({ animated: false }),
    );
    await view.moveToNextPage({ animated: false });
    expect(log).to.eql([...moveEvents(0, 1), ...moveEvents(1, 2)]);
  });

  it('keep their order under random moves, interruptions, resizes and data changes', async function () {
    this.timeout(60_000);
    const step = fc.record({
      action: fc.constantFrom(
        'next',
        'previous',
        'jump',
        'scroll',
        'resize',
        'data',
        'hide',
        'option',
      ),
      number: fc.nat(1000),
      animated: fc.boolean(),
      wait: fc.constantFrom('none', 'microtask', 'frame'),
      ids: fc.shuffledSubarray([0, 1, 2, 3, 4, 5]),
    });
    const actions = {
      next: (view, { animated }) => view.moveToNextPage({ animated }),
      previous: (view, { animated }) => view.moveToPreviousPage({ animated }),
      jump: (view, { number, animated }) =>
        view.pageCount && view.moveToPage(number % view.pageCount, { animated }),
      scroll: (view, { number }) => view.viewport.scrollBy(number - 500, 0),
      resize: (view, { number }) => (view.style.width = `${200 + (number % 300)}px`),
      data: (view, { ids }) => (view.items = ids.map((id) => ({ id }))),
      hide: (view) => (view.hidden = !view.hidden),
      option: (view, { animated }) =>
        view.setPagingEnabled({ infinite: animated, looping: !animated }),
    };
    const property = fc.asyncProperty(
      fc.array(step, { minLength: 6, maxLength: 14 }),
      async (steps) => {
        const view = await carousel('align-center infinite', { share: 0.8, count: 0 });
        const log = recordPages(view, ({ data }) => data.id);
        view.items = rows(4);
        for (const next of steps) {
          actions[next.action](view, next);
          if (next.wait !== 'none') await (next.wait === 'frame' ? painted() : view.updateComplete);
        }
        view.hidden = false;
        const isSettled = () => {
          const id = view.items[view.currentPage]?.id;
          const last = log.findLast((entry) => entry.startsWith('did'));
          return (
            centred(view) === id &&
            (id === undefined ? !last?.startsWith('did-appear') : last === `did-appear ${id}`)
          );
        };
        await still(view, 3);
        await until(isSettled, 'the page on screen to be the one that last appeared');
        const current = view.items[view.currentPage]?.id;

        let appeared, coming;
        let isLeaving = false;
        for (const entry of log) {
          const [name, text] = entry.split(' ');
          const id = Number(text);
          const where = `${entry} in ${log.join(', ')}`;
          if (name === 'will-appear') {
            [coming, isLeaving] = [id, isLeaving || appeared === undefined];
          }
          if (name === 'will-appear') expect(isLeaving, where).to.equal(true);
          if (name === 'will-disappear') isLeaving = true;
          if (name.endsWith('disappear')) expect([id, isLeaving], where).to.eql([appeared, true]);
          if (name === 'did-disappear') appeared = undefined;
          if (name === 'did-appear') {
            expect([id, appeared], where).to.eql([coming, undefined]);
            [appeared, isLeaving] = [id, false];
          }
        }
        expect(appeared, log.join(', ')).to.equal(current);
        view.parentElement.replaceChildren();
      },
    );
    await fc.assert(property, {
      seed: 20_261_220,
      numRuns: 25,
      endOnFailure: true,
      includeErrorInReport: true,
    });
  });
});
