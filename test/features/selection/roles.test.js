import { expect } from '@open-wc/testing';
import '../../../src/features/selection/index.js';
import { expectAccessible } from '../../support/axe.js';
import { accessibilityTree, can, sendKeys } from '../../support/commands.js';
import { addButtons, walk } from '../../support/keyboard.js';
import {
  addFeatures,
  at,
  boxOf,
  fixedCell,
  focused,
  idsOnScreen,
  mount,
  painted,
  range,
  rows,
  scrollBy,
  still,
} from '../../support/view.js';

const attributes = { 'aria-label': 'Cities' };
const withButton = fixedCell(50, {
  show: (cell, { id }) => (cell.innerHTML = `<button>${id}</button>`),
});
const flatten = (node) => [node, ...(node.children ?? []).flatMap(flatten)];
const nodesOf = async (role) =>
  flatten(await accessibilityTree()).filter((node) => node.role === role);
const textOf = (node) => Number(flatten(node).find(({ role }) => role === 'StaticText').name);

describe('a selectable grid', () => {
  it('numbers its rows and columns, also after a resize and while more is to come', async () => {
    await addFeatures('pagination');
    const view = await mount({
      attributes,
      selection: 'single',
      minItemWidth: 120,
      cell: withButton,
      items: rows(900),
    });
    const describe = async (id) => {
      await view.scrollToItem(at(id));
      const { element } = boxOf(view, id);
      const [row, grid] = ['row', 'grid'].map((role) =>
        element.assignedSlot.closest(`[role=${role}]`),
      );
      return [
        row.getAttribute('aria-rowindex'),
        element.getAttribute('aria-colindex'),
        grid.getAttribute('aria-rowcount'),
        grid.getAttribute('aria-colcount'),
      ].map(Number);
    };
    expect(await describe(302)).to.eql([101, 3, 300, 3]);
    await expectAccessible(view);
    view.style.width = '300px';
    view.hasNext = true;
    await painted();
    expect(await describe(302)).to.eql([152, 1, -1, 2]);
  });

  it('keeps Home and End to the row, and has F2 and Escape for the controls in a cell', async () => {
    const view = await mount({
      selection: 'single',
      columns: 4,
      cell: withButton,
      items: rows(90),
    });
    view.focus();
    expect(await walk('ArrowDown', 'End', 'Home', 'Control+End', 'Home', 'Control+Home')).to.eql([
      4, 7, 4, 89, 88, 0,
    ]);
    const tags = [];
    for (const press of ['F2', 'F2', 'F2', 'Escape']) {
      await sendKeys({ press });
      tags.push(focused().localName === 'button');
    }
    expect(tags).to.eql([true, false, true, false]);
  });

  if (can('accessibilityTree')) {
    for (const columns of [1, 3]) {
      it(`has a row for each line of ${columns}, through scrolling and updates`, async () => {
        const view = await mount({
          attributes,
          selection: 'multiple',
          columns,
          cell: withButton,
          items: rows(900),
        });
        for (let step = 0; step < 12; step++) await scrollBy(view, 130);
        view.items = rows(901, -1);
        await still(view, 3);
        const lines = (await nodesOf('row')).map((row) =>
          flatten(row)
            .filter(({ role }) => role === 'gridcell')
            .map(textOf),
        );
        const first = lines[0][0];
        expect([(first + 1) % columns, lines.length > 8]).to.eql([0, true]);
        expect(lines).to.eql(
          lines.map((_, row) => range(first + row * columns, first + (row + 1) * columns)),
        );
        view.selection = 'none';
        await view.updateComplete;
        expect([await nodesOf('row'), (await nodesOf('listitem')).length]).to.eql([
          [],
          lines.length * columns,
        ]);
      });
    }

    const ownRoles = {
      link: '<a href="/city" data-bind="id"></a>',
      button: '<button data-bind="id"></button>',
      article: '<div role="article" data-bind="id"></div>',
    };
    for (const [role, markup] of Object.entries(ownRoles)) {
      it(`says which cell is selected when cells are each a ${role}`, async () => {
        await addFeatures('html');
        const view = await mount({
          attributes,
          selection: 'multiple',
          layout: { itemHeight: 50 },
          children: `<template>${markup}</template>`,
          items: rows(200),
        });
        for (const item of [2, 100]) {
          view.selectItem(at(item));
          await view.scrollToItem(at(item), { align: 'center' });
          const selected = (await nodesOf('gridcell')).filter((node) => node.selected);
          expect(selected.map(textOf)).to.eql([item]);
          expect(flatten(selected[0]).map((node) => node.role)).to.include(role);
          expect(view.querySelectorAll('[aria-current=true], [aria-pressed=true]')).to.have.length(
            1,
          );
        }
        await expectAccessible(view);
      });
    }
  }
});

describe('a listbox', () => {
  for (const item of [3, 700]) {
    it(`is entered on its first selected item, ${item}, from either side`, async () => {
      const view = await mount({ selection: 'multiple', cell: fixedCell(), items: rows(1000) });
      const [before] = addButtons(view);
      for (const each of [item + 1, item]) view.selectItem(at(each));
      before.focus();
      expect(await walk('Tab', 'ArrowDown', 'Tab', 'Shift+Tab')).to.eql([
        item,
        item + 1,
        undefined,
        item,
      ]);
      expect(idsOnScreen(view)).to.include(item);
    });
  }
});
