import { expect } from '@open-wc/testing';
import '../../../src/features/chat/index.js';
import { cellInfo } from '../../../src/core/index.js';
import { wheel } from '../../support/commands.js';
import {
  addFeatures,
  boxOf,
  makeCell,
  mount,
  onScreen,
  painted,
  scrollBy,
  scrollTo,
  still,
  unevenRows,
  until,
  windowOf,
} from '../../support/view.js';

for (const style of ['', 'height: auto']) {
  describe(`stick-to-end (${style || 'own height'})`, () => {
    let view, Cell;
    const last = () => onScreen(view).at(-1);
    const expectAtEnd = (id) => {
      expect(last().id).to.equal(id);
      expect(last().bottom).to.be.closeTo(windowOf(view).height, 1);
    };
    beforeEach(async () => {
      Cell = makeCell();
      view = await mount({
        style,
        attributes: { 'stick-to-end': '' },
        cell: Cell,
        items: unevenRows(500),
      });
    });
    afterEach(() => window.scrollTo(0, 0));

    it('opens at the end, and follows new items and growth', async () => {
      await addFeatures('edits');
      expectAtEnd(499);
      view.appendItem(cellInfo(Cell, { id: 500, height: 900 }));
      await painted();
      expectAtEnd(500);
      last().element.firstChild.style.height = '1200px';
      await painted();
      expectAtEnd(500);
    });

    it('leaves a reader who scrolled up alone, until they are back', async () => {
      await addFeatures('edits');
      const [x, y] = [200, 200];
      await wheel({ x, y, deltaY: -120 });
      await until(() => last().id < 499);
      await still(view);
      const { id, top } = last();
      view.appendItem(cellInfo(Cell, { id: 500, height: 40 }));
      await painted();
      expect(last()).to.include({ id, top });
      await scrollBy(view, 5000);
      view.appendItem(cellInfo(Cell, { id: 501, height: 40 }));
      await painted();
      expectAtEnd(501);
    });

    it('follows again after the app scrolls to its last item, above an inset', async () => {
      await addFeatures('edits');
      view.layout = { inset: { bottom: 16 } };
      await scrollTo(view, 0);
      await view.scrollToItem({ section: 0, item: 499 }, { align: 'end' });
      view.appendItem(cellInfo(Cell, { id: 500, height: 40 }));
      await painted();
      expect(boxOf(view, 500).bottom).to.be.closeTo(windowOf(view).height - 16, 1);
    });

    it('reaches the end although a message arrives on the way there', async () => {
      await addFeatures('edits');
      await scrollTo(view, 0);
      const arrival = view.scrollToItem(
        { section: 0, item: 499 },
        { align: 'end', behavior: 'smooth' },
      );
      await painted();
      view.appendItem(cellInfo(Cell, { id: 500, height: 40 }));
      await arrival;
      expectAtEnd(500);
    });

    it('opens another chat at its end', async () => {
      await view.scrollToItem({ section: 0, item: 100 });
      view.items = unevenRows(300, 1000);
      await painted();
      expectAtEnd(1299);
    });

    it('takes older history at the very top with no jump', async () => {
      await scrollTo(view, 0);
      const { top } = boxOf(view, 0);
      view.items = unevenRows(550, -50);
      await painted();
      expect(boxOf(view, 0).top).to.be.closeTo(top, 0.1);
    });
  });
}
