import { expect } from '@open-wc/testing';
import '../../../src/features/pagination/index.js';
import { catchErrors, fixedCell, idsOnScreen, mount } from '../../support/view.js';

describe('a custom merge of duplicates', () => {
  const Row = fixedCell();
  const page =
    (...list) =>
    (b) =>
      b.cells(
        list.map(([id, votes]) => ({ id, votes })),
        Row,
      );
  const votes = (view) => view.items.map(({ votes }) => votes);

  it('gives an item new data in its place, and keeps its id and its page', async () => {
    const view = await mount({ build: page([1, 1], [2, 2]) });
    const duplicates = (old, fresh) => ({ ...fresh, votes: old.votes + fresh.votes });
    view.extendViewModel(page([3, 3], [1, 10], [1, 100]), { duplicates });
    await view.updateComplete;
    expect(idsOnScreen(view)).to.eql([1, 2, 3]);
    expect(votes(view)).to.eql([111, 2, 3]);
    view.extendViewModel(page([2, 20]), { duplicates: (_, { votes }) => ({ votes }) });
    expect(view.indexPathFor(2)).to.eql({ section: 0, item: 1 });
    view.removePage(2);
    expect(votes(view)).to.eql([111, 20]);
  });

  it('reports what goes wrong, keeps that item, and merges the others', async () => {
    const view = await mount({ build: page([1, 1], [2, 2]) });
    const errors = catchErrors();
    const duplicates = (old, fresh) => {
      if (old.id === 1) throw new Error('no merge');
      return fresh;
    };
    view.extendViewModel(page([1, 10], [2, 20], [3, 30]), { duplicates });
    view.extendViewModel(page([2, 200]), { duplicates: () => {} });
    expect(votes(view)).to.eql([1, 20, 30]);
    expect(errors.map(({ phase }) => phase)).to.eql(['model', 'model']);
    expect(errors[0].error.message).to.equal('no merge');
    expect(errors[1].error.message).to.match(/result of duplicates.*undefined/);
  });
});
