import '../../src/index.js';
import { expect } from '@open-wc/testing';
import { sendKeys } from '../support/commands.js';
import {
  boxOf,
  expectSeamless,
  fixedCell,
  makeCell,
  mount,
  scrollTo,
  until,
} from '../support/view.js';

const COUNT = 10_000_000;
const items = Array.from({ length: COUNT }, (_, index) => index);

const ways = {
  'the scrollbar': (view) => scrollTo(view, view.viewport.scrollHeight),
  'the End key': (view) => (view.focus(), sendKeys({ press: 'End' })),
  scrollToItem: (view) =>
    view.scrollToItem({ section: 0, item: COUNT - 1 }, { behavior: 'smooth' }),
};

for (const [sizes, cell] of [
  ['declared', fixedCell()],
  ['measured', makeCell()],
]) {
  for (const [name, go] of Object.entries(ways)) {
    it(`reaches the last of ten million ${sizes} rows by ${name}`, async () => {
      const view = await mount({ cell, items });
      await go(view);
      await until(() => boxOf(view, COUNT - 1));
      expect(boxOf(view, COUNT - 1).bottom).to.be.closeTo(400, 1);
      expectSeamless(view);
    });
  }
}
