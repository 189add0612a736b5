import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { unsafeHTML } from 'lit/directives/unsafe-html.js';
import { defineCell } from '../../src/core/index.js';
import { coloursAt, sendKeys, sendMouse, wheel } from '../support/commands.js';
import {
  addFeatures,
  at,
  fixedCell,
  focused,
  isShown,
  middleOf,
  mount,
  range,
  rows,
  scrollTo,
  uniqueTag,
  until,
} from '../support/view.js';

const size = () => ({ height: 100 });
const click = (element) => sendMouse({ type: 'click', position: middleOf(element) });
const findAll = (view, selector) =>
  [...view.children]
    .flatMap((cell) => [...(cell.shadowRoot ?? cell).querySelectorAll(selector)])
    .filter(isShown);

const KINDS = {
  Lit: async (markup) => ({
    cell: defineCell(uniqueTag(), { size, render: () => html`${unsafeHTML(markup)}` }),
  }),
  template: async (markup) => {
    await addFeatures('html');
    return { children: `<template>${markup}</template>`, layout: { itemHeight: 100 } };
  },
};

for (const [kind, cellOf] of Object.entries(KINDS)) {
  describe(`a reused ${kind} cell`, () => {
    it('shows nothing that the user typed, chose, opened or scrolled', async () => {
      const markup = `<textarea rows="1"></textarea><input type="checkbox"><select size="2"><option selected>a<option>b</select>
        <span contenteditable>x</span><details style="float: right"><summary>More</summary>Text</details>
        <div class="box" style="float: left; width: 80px; height: 40px; overflow: auto"><div style="height: 900px"></div></div>`;
      const view = await mount({ ...(await cellOf(markup)), items: rows(500) });
      const states = (selector, name) => [
        ...new Set(findAll(view, selector).map((element) => element[name])),
      ];
      const inRow = (row, selector) =>
        (view.cellAt(at(row)).shadowRoot ?? view.cellAt(at(row))).querySelector(selector);
      for (const selector of ['textarea', '[contenteditable]']) {
        await click(inRow(0, selector));
        await sendKeys({ type: 'mine' });
      }
      await click(inRow(1, 'input'));
      inRow(1, 'select').focus();
      await sendKeys({ press: 'ArrowDown' });
      await click(inRow(2, 'summary'));
      const [x, y] = middleOf(inRow(3, '.box'));
      await wheel({ x, y, deltaY: 60 });
      await until(() => inRow(3, '.box').scrollTop > 0);
      expect([
        inRow(0, 'textarea').value,
        inRow(1, 'select').value,
        inRow(2, 'details').open,
      ]).to.eql(['mine', 'b', true]);
      focused().blur();
      for (const top of [9000, 20_000]) {
        await scrollTo(view, top);
        expect([
          states('textarea', 'value'),
          states('[contenteditable]', 'textContent'),
          states('input', 'checked'),
          states('select', 'value'),
          states('details', 'open'),
          states('.box', 'scrollTop'),
        ]).to.eql([[''], ['x'], [false], ['a'], [false], [0]]);
      }
    });

    it('never has the media element or the frame of another item', async () => {
      for (const tag of ['video', 'iframe']) {
        const view = await mount({
          ...(await cellOf(`<b></b><${tag} height="50"></${tag}>`)),
          items: rows(500),
        });
        const before = findAll(view, tag);
        await scrollTo(view, 9000);
        expect([before.length > 3, before.some((element) => element.isConnected)]).to.eql([
          true,
          false,
        ]);
      }
    });
  });
}

describe('a reused cell', () => {
  const canvas = Object.assign(document.createElement('canvas'), { width: 7, height: 7 });
  canvas.getContext('2d').fillRect(0, 0, 7, 7);
  const PICTURE = canvas.toDataURL();
  const urlOf = (id) => (id < 20 ? PICTURE : `/never?${id}`);
  const pictures = {
    src: (url) => html`<img src=${url} width="50" height="50" />`,
    srcset: (url) => html`<img srcset=${url} width="50" height="50" />`,
    'a picture': (url) =>
      html`<picture
        ><source srcset=${url} />
        <img src=${PICTURE} width="50" height="50"
      /></picture>`,
  };
  for (const [name, render] of Object.entries(pictures)) {
    it(`shows no photo of the last item while its own loads, with ${name}`, async () => {
      const cell = defineCell(uniqueTag(), { size, render: ({ id }) => render(urlOf(id)) });
      const view = await mount({ cell, items: rows(500) });
      const photos = async () =>
        (await coloursAt(range(0, 4).map((row) => [35, 35 + 100 * row]))).filter(
          (colour) => colour === '0,0,0',
        ).length;
      await until(async () => (await photos()) === 4);
      const elements = findAll(view, 'img');
      await scrollTo(view, 9000);
      expect([await photos(), elements.every(isShown)]).to.eql([0, true]);
      await scrollTo(view, 0);
      await until(async () => (await photos()) === 4);
    });
  }

  it('is still recycled while nobody has used it', async () => {
    const Cell = fixedCell(50, {
      show: (cell) => cell.firstChild ?? cell.append(document.createElement('input')),
    });
    const view = await mount({ cell: Cell, items: rows(5000) });
    await click(view.cellAt(at(0)).firstChild);
    focused().blur();
    for (let top = 1000; top < 20_000; top += 1000) await scrollTo(view, top);
    expect(Cell.created).to.be.below(22);
  });
});
