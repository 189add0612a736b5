import { expect } from '@open-wc/testing';
import '../../../src/features/edits/index.js';
import { cellInfo } from '../../../src/core/index.js';
import {
  addFeatures,
  at,
  boxOf,
  configuredBy,
  fixedCell,
  idsOnScreen,
  mount,
} from '../../support/view.js';

describe('edits', () => {
  let view, Cell;
  const info = (id) => cellInfo(Cell, { id });
  const section = (id, ...ids) => ({ id, header: info(id), items: ids.map(info) });
  const shown = async () => (await view.updateComplete, idsOnScreen(view).join(' '));
  beforeEach(async () => {
    Cell = fixedCell(20);
    view = await mount({ viewModel: { sections: [section('a', 1, 2), section('b', 3)] } });
  });

  const edits = [
    ['appendItem', () => [info(9)], 'a 1 2 b 3 9'],
    ['appendItems', () => [[info(8), info(9)], 'a'], 'a 1 2 8 9 b 3'],
    ['insertItem', () => [info(9), at(0, 'b')], 'a 1 2 b 9 3'],
    ['insertItems', () => [[info(8), info(9)], at(1)], 'a 1 8 9 2 b 3'],
    ['updateItem', () => [info(9), at(1)], 'a 1 9 b 3'],
    ['moveItem', () => [at(0), at(1, 'b')], 'a 2 b 3 1'],
    ['deleteItem', () => [at(0, 1)], 'a 1 2 b'],
    ['deleteItems', () => [[at(0), at(0, 'b'), at(1)]], 'a b'],
    ['deleteAllItems', () => ['a'], 'a b 3'],
    ['appendSection', () => [section('c', 9)], 'a 1 2 b 3 c 9'],
    ['appendSections', () => [[section('c'), section('d')]], 'a 1 2 b 3 c d'],
    ['insertSection', () => [section('c', 9), 1], 'a 1 2 c 9 b 3'],
    ['replaceSection', () => [section('c', 9), 'a'], 'c 9 b 3'],
    ['moveSection', () => ['b', 0], 'b 3 a 1 2'],
    ['deleteSection', () => ['a'], 'b 3'],
    ['toggleSection', () => ['a'], 'a b 3'],
    ['reconfigureHeader', () => [{ id: 'z' }, 'b'], 'a 1 2 z 3'],
    [
      'extendViewModel',
      () => [
        (b) => b.section('a', () => b.cells([{ id: 1 }, { id: 9 }], Cell)),
        { duplicates: 'move' },
      ],
      'a 2 1 9 b 3',
    ],
    ['removeAllPages', () => [], ''],
  ];
  for (const [name, args, expected] of edits) {
    it(`shows ${name}`, async () => {
      if (name === 'extendViewModel' || name === 'removeAllPages') await addFeatures('pagination');
      view[name](...args());
      expect(await shown()).to.equal(expected);
    });
  }

  it('changes nothing when an edit is out of range', async () => {
    const { viewModel } = view;
    expect(() => view.deleteItems([at(0), at(5)])).to.throw(RangeError);
    expect(() => view.moveItem(at(0), at(0, 'missing'))).to.throw(RangeError, 'missing');
    expect(view.viewModel).to.equal(viewModel);
    expect(await shown()).to.equal('a 1 2 b 3');
  });

  it('keeps pages apart, and edits with them', async () => {
    await addFeatures('pagination');
    const page = (id) => (b) => b.section('b', () => b.cell({ id }, Cell));
    view.loadPage(3, page(30));
    view.deleteItem(at(0));
    view.loadPage(2, page(20));
    expect(await shown()).to.equal('a 2 b 3 20 30');
    view.removePage(2);
    expect(await shown()).to.equal('a 2 b 3 30');
    view.removeAllPages();
    expect(view.viewModel).to.include({ page: 0, pageCount: 0, hasNext: false });
  });

  it('keeps the element of an item that moves to another section', async () => {
    const { element } = boxOf(view, 1);
    expect(await configuredBy(view, Cell, () => view.moveItem(at(0), at(1, 'b')))).to.eql([]);
    expect(boxOf(view, 1).element).to.equal(element);
    expect(Cell.calls('didEndDisplaying')).to.eql([]);
  });

  it('keeps a section collapsed when the model is built again', async () => {
    view.toggleSection('a', true);
    view.buildViewModel((b) =>
      ['a', 'b'].forEach((id) => b.section(id, () => b.cell({ id }, Cell))),
    );
    expect(await shown()).to.equal('b');
  });
});
