import { expect } from '@open-wc/testing';
import { diff } from '../../src/model/index.js';
import { can, collectGarbage } from '../support/commands.js';
import { at, fixedCell, mount, record, rows } from '../support/view.js';

describe('the changes in ss-update', () => {
  it('are the diff from the last update, worked out only when read', async () => {
    const far = { id: 'far', text: 'old' };
    let compared = 0;
    const cell = fixedCell();
    cell.equals = (a, b) => {
      if (a === far) compared++;
      return a === b;
    };
    const list = rows(200);
    const view = await mount({ cell, items: [...list, far] });
    const first = view.viewModel;
    const updates = record(view, 'ss-update');
    view.items = [];
    view.items = [...list.slice(1), { id: 'far', text: 'new' }];
    await view.updateComplete;
    view.items = list;
    await view.updateComplete;
    expect(compared).to.equal(0);

    const [one, two] = updates;
    expect(two.changes).to.eql(diff(one.viewModel, two.viewModel));
    expect(one.changes).to.eql(diff(first, one.viewModel));
    expect(one.changes.items).to.deep.include({ deleted: [at(0)], updated: [at(199)] });
    expect(one.changes).to.equal(one.changes);
  });

  if (can('collectGarbage')) {
    it('keep one old model until they are read, and then none', async () => {
      const view = await mount({ cell: fixedCell(), items: rows(3) });
      const models = [];
      let last;
      view.addEventListener('ss-update', ({ detail }) => (last = detail));
      for (let round = 1; round <= 4; round++) {
        view.items = rows(3, round * 10);
        await view.updateComplete;
        models.push(new WeakRef(last.viewModel));
      }
      const alive = async () => {
        await collectGarbage();
        return models.map((model) => !!model.deref());
      };
      expect(await alive()).to.eql([false, false, true, true]);
      expect(last.changes.items.inserted).to.have.length(3);
      expect(await alive()).to.eql([false, false, false, true]);
    });
  }
});
