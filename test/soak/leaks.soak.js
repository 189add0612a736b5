import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { defineCell } from '../../src/index.js';
import '../../src/features/find/index.js';
import '../../src/features/impressions/index.js';
import '../../src/features/index-bar/index.js';
import '../../src/features/outline/index.js';
import '../../src/features/refresh/index.js';
import '../../src/features/swipe/index.js';
import { collectGarbage, memory } from '../support/commands.js';
import { painted, rows } from '../support/view.js';

const Cell = defineCell('leak-cell', { render: ({ id }) => html`<button>${id}</button>` });
const items = rows(1000);

async function mountAndRemove(times) {
  for (let time = 0; time < times; time++) {
    const view = document.body.appendChild(document.createElement('ss-collection-view'));
    view.style.height = time % 2 ? '400px' : '';
    Object.assign(view, { selection: 'multiple', animated: true, workingRange: 3 });
    Object.assign(view, {
      indexBar: true,
      separators: true,
      itemText: ({ id }) => String(id),
      swipeActions: () => ({ end: [{ action: 'flag', label: 'Flag' }] }),
    });
    view.onRefresh(() => new Promise(() => {}));
    view.buildViewModel((b) => {
      b.section({ paging: { infinite: true, autoRolling: true, controls: true } }, () =>
        b.cells(items, Cell),
      );
      b.section({ indexTitle: 'A' }, () => b.cells(items, Cell));
      b.section(() => b.outline([{ id: 'root' }], Cell, { children: async () => items }));
    });
    await view.updateComplete;
    view.selectItem({ section: 1, item: 2 });
    view.deleteItem({ section: 1, item: 0 });
    view.moveToNextPage({ section: 0 });
    view.toggleItem('root');
    void view.refresh();
    await (time % 10 ? view.updateComplete : painted());
    view.remove();
  }
  for (let round = 0; round < 3; round++) {
    await painted();
    await collectGarbage();
  }
  return memory();
}

it('keeps heap, nodes and listeners flat over 1,000 mounts and removals', async function () {
  this.timeout(600_000);
  // The first mounts compile the code, which is heap too.
  const before = await mountAndRemove(300);
  const after = await mountAndRemove(1000);
  console.log(JSON.stringify({ before, after }));
  expect(after.nodes).to.be.at.most(before.nodes);
  expect(after.listeners).to.be.at.most(before.listeners);
  expect(after.heapBytes - before.heapBytes).to.be.below(500_000);
});
