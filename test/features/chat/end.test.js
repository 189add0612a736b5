import { expect } from '@open-wc/testing';
import '../../../src/features/chat/index.js';
import { feedServer, idle, scrollUntil } from '../../support/feed.js';
import {
  addFeatures,
  boxOf,
  idsOnScreen,
  makeCell,
  mount,
  painted,
  record,
  scrollTo,
  unevenRows,
} from '../../support/view.js';

const Message = makeCell();
const chat = (properties) => mount({ cell: Message, stickToEnd: true, ...properties });

describe('the end of a chat', () => {
  it('says when the reader leaves it and comes back, and scrollToEnd follows again', async () => {
    const view = await chat({ items: unevenRows(200) });
    const changes = record(view, 'ss-at-end-change');
    view.items = unevenRows(201);
    expect(view.atEnd).to.equal(true);
    await painted();
    await scrollTo(view, 1000);
    view.items = unevenRows(202);
    expect(view.atEnd).to.equal(false);
    await view.scrollToEnd({ behavior: 'smooth' });
    view.items = unevenRows(203);
    await painted();
    expect(boxOf(view, 202).bottom).to.be.closeTo(400, 1);
    expect(changes).to.eql([{ atEnd: false }, { atEnd: true }]);
  });

  it('has short content at the end with align-end, as a message streams past the top', async () => {
    const first = { id: 0, height: 40 };
    const view = await chat({ items: [first], alignEnd: true });
    expect([boxOf(view, 0).top, view.viewport.scrollHeight]).to.eql([360, 400]);
    for (let height = 20; height < 700; height += 90) {
      view.items = [first, { id: 1, height }];
      await painted();
      expect(boxOf(view, 1).bottom).to.be.closeTo(400, 1);
    }
  });

  it('loads history above, before page 1, with nothing moving', async () => {
    await addFeatures('pagination');
    const view = await chat({ items: unevenRows(4), alignEnd: true, hasPrevious: true });
    const asked = [];
    view.onPreviousRequest(({ previousPage }) => {
      asked.push(previousPage);
      return { items: unevenRows(20, previousPage * 20 - 20), hasPrevious: previousPage > -2 };
    });
    await idle(view);
    expect([Math.round(boxOf(view, 3).bottom), view.atEnd]).to.eql([400, true]);
    await scrollUntil(view, -500, () => idsOnScreen(view).includes(-60));
    expect(asked).to.eql([0, -1, -2]);
  });

  it('does not run through the pages after one that it was opened on', async () => {
    await addFeatures('pagination');
    const server = feedServer({ row: unevenRows });
    const build = (b) => b.cells(unevenRows(20, 80), Message);
    const view = server.serve(
      await chat({ build, options: { page: 5, hasNext: true, hasPrevious: true } }),
    );
    await idle(view);
    expect(idsOnScreen(view)).to.include(99);
    expect(view.items.at(-1)).to.eql(unevenRows(1, 119)[0]);
  });
});
