import { expect } from '@open-wc/testing';
import { afterTest, painted, part, parts, uniqueTag } from '../support/view.js';
import { box, cell, click, matrix, mountTable, ROW, rowsOnScreen } from './helpers.js';

function remove(owner, name) {
  const descriptor = Object.getOwnPropertyDescriptor(owner, name);
  if (!descriptor) return;
  delete owner[name];
  afterTest(() => Object.defineProperty(owner, name, descriptor));
}

/** Misspells the newer CSS, so that this browser does not know it either. */
async function ageStyles(table) {
  const sheet = new CSSStyleSheet();
  const text = table.constructor.elementStyles.map(({ cssText }) => cssText).join('');
  sheet.replaceSync(text.replace(/color-mix|light-dark|align-content/g, 'no-$&'));
  table.shadowRoot.adoptedStyleSheets = [sheet];
  await painted();
}

describe('table in the oldest browsers', () => {
  const LETTERS = {
    'a surrogate pair': '𝒳',
    'a letter with accents': 'e\u0323\u0302',
    'a skin tone': '👍🏽',
    'a joined emoji': '👩‍👩‍👧',
    'a flag': '🇳🇴',
    'a Hangul syllable': '\u1112\u1161\u11ab',
  };
  for (const [name, letter] of Object.entries(LETTERS)) {
    it(`does not cut inside ${name} without Intl.Segmenter`, async () => {
      remove(Intl, 'Segmenter');
      const text = letter.repeat(60);
      const columns = [200, 207, 214].map((width) => ({ title: 'A', value: 'text', width }));
      const table = await mountTable({
        data: [{ text }],
        columns,
        truncate: 'middle',
        style: 'width: 700px',
      });
      const tails = [...table.shadowRoot.querySelectorAll('[role=gridcell] .cut + span')];
      expect(tails).to.have.length(3);
      for (const { textContent } of tails) expect(textContent).to.match(RegExp(`^(${letter})+$`));
    });
  }

  it('makes room for letter spacing that a canvas cannot apply', async () => {
    const text = 'widely spaced';
    const widthOfColumn = async () => {
      const data = [{ text, rest: 'x'.repeat(60) }];
      return box(cell(await mountTable({ data, style: 'letter-spacing: 4px' }), text)).width;
    };
    const expected = await widthOfColumn();
    remove(CanvasRenderingContext2D.prototype, 'letterSpacing');
    expect(await widthOfColumn()).to.be.closeTo(expected, 1);
  });

  it('centres a custom cell without getName, or align-content on a block', async () => {
    remove(CustomElementRegistry.prototype, 'getName');
    class Badge extends HTMLElement {
      configure() {
        this.style.cssText =
          'display: inline-block; width: 20px; height: 10px; vertical-align: top';
      }
    }
    const tag = uniqueTag();
    customElements.define(tag, Badge);
    const columns = [{ title: 'A', value: 'id', cell: Badge, align: 'end' }];
    const table = await mountTable({ data: [{ id: 1 }], columns });
    const badge = table.shadowRoot.querySelector(tag);
    const { top, left } = box(badge);
    expect(top - box(badge.parentElement).top).to.be.within(4, ROW / 2);
    await ageStyles(table);
    expect(box(badge).top).to.be.closeTo(top, 1);
    expect(box(badge).left).to.be.closeTo(left, 1);
  });

  for (const scheme of ['light', 'dark']) {
    it(`keeps rows opaque and distinct on ${scheme} without the colour functions`, async () => {
      const table = await mountTable({
        ...matrix(4, 3),
        striped: true,
        frozenColumns: 1,
        selection: 'single',
        style: `color-scheme: ${scheme}; color: CanvasText`,
      });
      await ageStyles(table);
      await click(table, '3:1');
      const [first, second, , selected] = rowsOnScreen(table);
      const rows = [part(table, 'header'), first, second, selected];
      const images = rows.map((row) => getComputedStyle(row).backgroundImage);
      expect(new Set(images).size).to.equal(rows.length);
      for (const [index, row] of rows.entries()) {
        const frozen = getComputedStyle(row.firstElementChild);
        expect(frozen.backgroundColor).to.equal(getComputedStyle(table).backgroundColor);
        expect(frozen.backgroundImage).to.equal(images[index]);
        expect(frozen.borderBottomWidth).to.equal('1px');
      }
      const mark = getComputedStyle(parts(table, 'header-cell').at(-1), '::after');
      expect(mark.borderTopWidth).to.equal('2px');
    });
  }
});
