import { expect } from '@open-wc/testing';
import '../../../src/features/find/index.js';
import { accessibilityTree, can } from '../../support/commands.js';
import {
  afterTest,
  boxOf,
  catchErrors,
  catchWarnings,
  fixedCell,
  mount,
  range,
  rows,
  scrollTo,
  until,
} from '../../support/view.js';

const Row = fixedCell();
const items = (count, first) => rows(count, first, (id) => ({ text: `Order ${id};` }));
const itemText = ({ text }) => text;
const canFind = 'onbeforematch' in HTMLElement.prototype;

/** The numbers that a find would meet, in its order. */
function findable(node) {
  if (node.nodeType === Node.TEXT_NODE) return (node.data.match(/\d+(?=;)/g) ?? []).map(Number);
  const children = node.assignedNodes?.() ?? (node.shadowRoot ?? node).childNodes;
  return [...children].flatMap(findable);
}

const readsAs = (view, numbers) =>
  until(() => String(findable(view)) === String(numbers), `the text of ${numbers.length} items`);

describe("the browser's find", () => {
  if (!canFind) {
    return it('leaves the list as it is, where nothing can be hidden until found', async () => {
      const view = await mount({ cell: Row, items: items(500), itemText });
      expect(findable(view)).to.eql(range(0, findable(view).length));
    });
  }

  it('meets each item once, in order, as the view scrolls and changes', async () => {
    const view = await mount({ cell: Row, items: items(1000), itemText });
    await readsAs(view, range(0, 1000));
    await scrollTo(view, 24_800);
    await readsAs(view, range(0, 1000));
    view.items = items(700, 350);
    await readsAs(view, range(350, 1050));
    view.itemText = undefined;
    await until(() => findable(view).length < 30);
  });

  it('shows the real cell of a match, and selects its text to go on from', async () => {
    afterTest(() => getSelection().removeAllRanges());
    const view = await mount({ cell: Row, items: items(1000), itemText });
    await readsAs(view, range(0, 1000));
    const entry = [...view.shadowRoot.querySelectorAll('[hidden] > [hidden]')].find(
      (it) => it.textContent === 'Order 777;',
    );
    for (const element of [entry, entry.parentNode]) {
      element.dispatchEvent(new Event('beforematch', { bubbles: true }));
      element.hidden = false;
    }
    await until(() => getSelection().toString() === 'Order 777;');
    expect(boxOf(view, 777).top).to.equal(175);
    await readsAs(view, range(0, 1000));
  });

  it('covers the items around the reader past its limit, and warns once', async () => {
    const warnings = catchWarnings();
    const view = await mount({ cell: Row, items: items(5000), itemText, findLimit: 400 });
    await readsAs(view, range(0, 400));
    await scrollTo(view, 100_000);
    await readsAs(view, range(1800, 2200));
    expect(warnings).to.have.length(1);
  });

  it('keeps text as text, and reports an itemText that throws once', async () => {
    const errors = catchErrors();
    const failing = ({ id }) => (id > 200 ? undefined.text : `<img src=x>${id};`);
    const view = await mount({ cell: Row, items: items(300), itemText: failing });
    await readsAs(view, range(0, 201));
    await until(() => errors.length);
    expect([errors.length, view.shadowRoot.querySelector('img')]).to.eql([1, null]);
  });

  if (can('accessibilityTree')) {
    it('gives assistive technology nothing of its index', async () => {
      const view = await mount({ cell: Row, items: items(300), itemText });
      await readsAs(view, range(0, 300));
      expect(JSON.stringify(await accessibilityTree()))
        .to.include('Order 1;')
        .and.not.include('Order 200;');
    });
  }
});
