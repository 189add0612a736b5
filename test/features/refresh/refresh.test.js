import { expect } from '@open-wc/testing';
import { expectAccessible } from '../../support/axe.js';
import { sendKeys } from '../../support/commands.js';
import {
  addFeatures,
  catchErrors,
  fixedCell,
  focused,
  idsOnScreen,
  isShown,
  painted,
  part,
  rows,
  scrollTo,
  until,
} from '../../support/view.js';
import { mountRefreshable, restsAt, topOf } from './helpers.js';

const statusOf = (view) => view.shadowRoot.querySelector('[role=status]').textContent;

describe('a refresh', () => {
  it('starts from a button that shows on focus, and is announced', async () => {
    const { view, requests, remove } = await mountRefreshable({ labels: { refresh: 'Neu laden' } });
    const button = part(view, 'refresh-button');
    expect(button.offsetWidth).to.be.below(4);
    view.focus();
    await sendKeys({ down: 'Shift' });
    await sendKeys({ press: 'Tab' });
    await sendKeys({ up: 'Shift' });
    expect([focused(), button.textContent]).to.eql([button, 'Neu laden']);
    expect(button.offsetWidth).to.be.above(50);
    await scrollTo(view, 1000);
    await sendKeys({ press: 'Enter' });
    await sendKeys({ press: 'Enter' });
    await restsAt(view, 0, 56);
    expect([requests.length, statusOf(view)]).to.eql([1, 'Refreshing']);
    await expectAccessible(view);

    view.items = rows(102, -2);
    requests[0].resolve('anything');
    await view.updateComplete;
    const tops = [];
    await until(() => tops.push(topOf(view, -2)) && tops.at(-1) === 0);
    expect(tops).to.eql([...tops].sort((a, b) => b - a));
    expect([focused(), statusOf(view)]).to.eql([button, 'Refreshed']);
    remove();
    expect(isShown(button)).to.equal(false);
  });

  it('keeps the place of a reader who is further down, under a sticky header', async () => {
    const [Row, Header] = [fixedCell(), fixedCell(30)];
    const sectionOf = (items) => ({
      id: 'all',
      layout: { stickyHeader: true },
      header: { cell: Header, data: { id: 'header' } },
      items: items.map((data) => ({ cell: Row, data })),
    });
    const { view, requests } = await mountRefreshable({
      viewModel: { sections: [sectionOf(rows(100))] },
      children: '<div slot="refresh" style="height: 80px">Wait</div>',
    });
    const ended = view.refresh();
    expect(view.refresh()).to.equal(ended);
    await restsAt(view, 'header', 80);
    await scrollTo(view, 1000);
    const top = topOf(view, 20);
    expect(topOf(view, 'header')).to.equal(0);
    view.viewModel = { sections: [sectionOf(rows(103, -3))] };
    requests[0].resolve();
    await ended;
    await painted();
    expect(topOf(view, 20)).to.equal(top);
    await until(async () => (await scrollTo(view, 0), topOf(view, -3) === 30));
  });

  it('keeps the items when it fails, and is aborted when the view leaves', async () => {
    const errors = catchErrors();
    const { view, requests, remove } = await mountRefreshable();
    for (const end of [(it) => it.reject(new Error('offline')), (it) => it.resolve({ items: 5 })]) {
      const ended = view.refresh();
      end(requests.at(-1));
      await ended;
      expect([view.items.length, statusOf(view)]).to.eql([100, 'Could not refresh.']);
    }
    expect(errors.map(({ phase }) => phase)).to.eql(['load', 'load']);
    expect(errors[1].error.message).to.contain('must be an array, not 5');

    const ended = view.refresh();
    const { parentElement } = view;
    parentElement.append(view);
    await restsAt(view, 0, 56);
    view.remove();
    await ended;
    expect([requests[2].signal.aborted, view.refreshing]).to.eql([true, false]);
    requests[2].resolve({ items: [] });
    parentElement.append(view);
    await restsAt(view, 0, 0);

    expect(() => view.onRefresh('later')).to.throw('must be a function');
    remove();
    expect((await view.refresh().catch((error) => error)).message).to.contain('no handler');
  });

  it('shows its spinner over a horizontal view', async () => {
    const { view, requests } = await mountRefreshable({ direction: 'horizontal' });
    const ended = view.refresh();
    await until(() => isShown(part(view, 'refresh')));
    requests[0].resolve({ build: (b) => b.cells(rows(5, 7), fixedCell()) });
    await ended;
    expect(idsOnScreen(view)[0]).to.equal(7);
    await until(() => !isShown(part(view, 'refresh')));
  });
});

describe('a refresh of a feed', () => {
  /** A feed of three pages, read to its end and back. */
  async function mountFeed(options, pageOf) {
    await addFeatures('pagination');
    const { view, requests } = await mountRefreshable({ hasNext: true, ...options });
    const asked = [];
    view.nextRequestDistance = 0;
    view.onNextRequest(({ nextPage, cursor }) => {
      asked.push(cursor ?? nextPage);
      return pageOf(nextPage);
    });
    await until(async () => (await scrollTo(view, 1e4), !view.hasNext));
    await until(async () => (await scrollTo(view, 0), topOf(view, 20) === 0));
    asked.length = 0;
    return { view, requests, asked };
  }

  it('puts the page that it is given in place of all, and goes on from its cursor', async () => {
    const errors = catchErrors();
    const { view, requests, asked } = await mountFeed({ items: [] }, (page) => ({
      items: rows(20, page * 20),
      next: page < 3 ? `after ${page}` : null,
    }));
    for (const items of ['none', rows(20, 15)]) {
      const ended = view.refresh();
      requests.at(-1).resolve({ items, next: 'after the new page' });
      await ended;
      expect(view.items.length).to.equal(items === 'none' ? 60 : 20);
    }
    expect(errors.length).to.equal(1);
    await restsAt(view, 15, 0);
    await scrollTo(view, 1e4);
    await until(() => asked.length);
    expect(asked[0]).to.equal('after the new page');
  });

  for (const feedKey of [undefined, 'news']) {
    it(`goes on from page 2 when the handler binds page 1 (feed-key ${feedKey})`, async () => {
      const { view, requests, asked } = await mountFeed(
        { items: rows(20, 20), feedKey },
        (page) => ({
          items: rows(20, page * 20),
          hasNext: page < 3,
        }),
      );
      const ended = view.refresh();
      view.items = rows(20, 15);
      requests[0].resolve();
      await ended;
      await restsAt(view, 15, 0);
      expect(view.items.length).to.equal(20);
      await scrollTo(view, 1e4);
      await until(() => asked.length);
      expect(asked[0]).to.equal(2);
    });
  }
});
