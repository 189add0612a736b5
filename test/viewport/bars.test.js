import { expect } from '@open-wc/testing';
import { fixedCell, middleOf, mount, rows } from '../support/view.js';

describe('bars', () => {
  const children =
    '<div slot="top-bar" style="height: 60px"></div><div slot="bottom-bar" style="height: 40px"></div>';

  for (const style of ['', 'height: auto']) {
    it(`stay in place and inset the content (${style || 'own height'})`, async () => {
      const view = await mount({ style, children, cell: fixedCell(), items: rows(1000) });
      const [top, bottom] = view.querySelectorAll('[slot]');
      const box = (item) => view.cellAt({ section: 0, item }).getBoundingClientRect();
      await view.scrollToItem({ section: 0, item: 500 });
      expect(box(500).top).to.equal(top.getBoundingClientRect().bottom);
      expect(view.visibleItems[0].id).to.equal(500);
      expect(document.elementFromPoint(...middleOf(top))).to.equal(top);
      await view.scrollToItem({ section: 0, item: 700 }, { align: 'end' });
      expect(box(700).bottom).to.equal(bottom.getBoundingClientRect().top);
      window.scrollTo(0, 0);
    });
  }

  it('keep clear of safe areas', async () => {
    const view = await mount({
      style: '--ss-safe-area-top: 20px; --ss-safe-area-bottom: 30px',
      children,
      cell: fixedCell(),
      items: rows(99),
    });
    expect(view.viewport.clientHeight).to.equal(250);
  });
});
