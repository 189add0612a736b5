import { expect } from '@open-wc/testing';
import '../../../src/features/html/index.js';
import {
  afterTest,
  at,
  catchWarnings,
  expectSeamless,
  mount,
  onScreen,
  rows,
  scrollTo,
} from '../../support/view.js';

async function bind(markup, ...items) {
  const view = await mount({ children: `<template>${markup}</template>`, items });
  return items.map((_, item) => view.cellAt(at(item)));
}

describe('a binding', () => {
  it('turns every boolean attribute on and off', async () => {
    const byTag = {
      video: 'autoplay controls loop muted playsinline disablepictureinpicture',
      select: 'multiple required disabled',
      iframe: 'allowfullscreen',
      ol: 'reversed itemscope inert',
      form: 'novalidate',
      button: 'formnovalidate',
      a: 'download',
    };
    const markup = Object.entries(byTag).map(
      ([tag, names]) => `<${tag} ${names.replace(/\w+/g, 'data-bind-$&="on"')}></${tag}>`,
    );
    const [on, off] = await bind(markup.join(''), { on: true }, { on: false });
    const present = (cell) =>
      [...cell.children].map((child) =>
        child.getAttributeNames().filter((name) => child.getAttribute(name) === ''),
      );
    expect(present(on)).to.eql(Object.values(byTag).map((names) => names.split(' ')));
    expect(present(off).flat()).to.eql([]);
    expect([on.firstChild.muted, off.firstChild.muted]).to.eql([true, false]);
  });

  it('leaves "false" as text where HTML or a custom element reads it', async () => {
    const [cell] = await bind(
      '<x-y data-bind-draggable="no" data-bind-aria-pressed="no" data-bind-default="name"></x-y>',
      { no: false, name: 'Oslo' },
    );
    expect(['draggable', 'aria-pressed', 'default'].map((name) => cell.getAttribute(name))).to.eql([
      'false',
      'false',
      'Oslo',
    ]);
  });

  it("sets a control's value after its options and limits", async () => {
    const [cell] = await bind(
      `<select data-bind-value="b"><option>a</option><option data-bind="b"></option></select>
       <input type="range" data-bind-value="n" data-bind-max="n"><textarea data-bind-value="b"></textarea>`,
      { b: 'B', n: 500 },
    );
    expect([...cell.children].map(({ value }) => value)).to.eql(['B', '500', 'B']);
  });

  it('works on SVG', async () => {
    const [cell] = await bind(
      `<svg data-bind-viewBox="box" data-bind-preserveAspectRatio="fit" width="100" height="50">
         <rect id="shape" width="5" height="5" data-bind-class="name"/><use data-bind-xlink:href="href" x="5"/>
         <circle r="2" data-bind-hidden="name"/><text data-bind="name"/></svg>`,
      { box: '0 0 10 10', fit: 'none', href: '#shape', name: 'A' },
    );
    const widthOf = (tag) => Math.round(cell.querySelector(tag).getBoundingClientRect().width);
    expect(['rect.A', 'use', 'circle'].map(widthOf)).to.eql([50, 50, 0]);
    expect(cell.querySelector('text').textContent).to.equal('A');
  });

  it("hides no member of the document or of a form, and takes none of the page's ids", async () => {
    const warnings = catchWarnings();
    const { getElementById, cookie } = document;
    const outside = Object.assign(document.createElement('p'), { id: 'cart' });
    document.body.append(outside);
    afterTest(() => outside.remove());
    const cells = await bind(
      '<img data-bind-name="n"><form data-bind-name="n"><input data-bind-name="n"></form><b data-bind-id="n"></b>',
      ...['getElementById', 'cookie', 'submit', 'cart', 'photo'].map((n) => ({ n })),
    );
    expect([document.getElementById, document.cookie]).to.eql([getElementById, cookie]);
    expect(cells[2].querySelector('form').submit).to.be.a('function');
    expect(document.getElementById('cart')).to.equal(outside);
    expect([cells[4].firstChild.name, cells[4].lastChild.id]).to.eql(['photo', 'photo']);
    expect(warnings.join()).to.include('document.getElementById');
  });

  it('cannot move its cell, and leaves no style behind', async () => {
    catchWarnings();
    const css = 'inset: 0; translate: 0 -30px; height: 5px; width: 5px; color: rgb(255, 0, 0)';
    const view = await mount({
      children:
        '<template><p data-bind-data-id="id" data-bind-style="css" data-bind-slot="slot" style="color: rgb(0, 0, 255)"></p></template>',
      layout: { itemHeight: 50 },
      items: rows(200, 0, (id) => (id % 3 ? { css, slot: 'top-bar' } : {})),
    });
    for (const top of [0, 2000, 4050]) {
      await scrollTo(view, top);
      expectSeamless(view);
      for (const { id, element, height, width } of onScreen(view)) {
        expect([height, width > 300, element.style.color]).to.eql([
          50,
          true,
          id % 3 ? 'rgb(255, 0, 0)' : 'rgb(0, 0, 255)',
        ]);
      }
    }
  });
});
