// Drives a view and plain arrays with the same random steps, and compares the screen after each.
import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import { cellInfo } from '../../src/core/index.js';
import '../../src/features/edits/index.js';
import { makeCell, mount, nextFrame, onScreen, painted, part, windowOf } from './view.js';

const heightOf = (id, revision) => 24 + ((id * 31 + revision * 17) % 70);

export const stepOf = (actions) =>
  fc.record({
    action: fc.constantFrom(...Object.keys(actions)),
    a: fc.nat(10_000),
    b: fc.nat(10_000),
    c: fc.nat(10_000),
    /** Whether the next step comes in the same task. */
    isBatched: fc.boolean(),
  });

export class Simulation {
  /** `{id, rows, collapsed}` for each section. */
  sections = [];
  /** The elements that had `willDisplay`, with its data. */
  displayed = new Map();
  faults = [];
  #nextId = 0;

  static async start({ measured, style, attributes, layout }) {
    const simulation = new this();
    const { displayed, faults } = simulation;
    simulation.Cell = makeCell({
      size: measured ? undefined : ({ height }) => ({ height }),
      show(cell, { id, height, error }) {
        const content = cell.firstChild ?? cell.appendChild(document.createElement('div'));
        content.textContent = id;
        content.style.height = `${height}px`;
        if (error) throw error;
      },
      willDisplay(data) {
        if (displayed.has(this)) faults.push(`willDisplay twice for ${data.id}`);
        displayed.set(this, data);
      },
      didEndDisplaying(data) {
        if (displayed.get(this) !== data) faults.push(`unpaired didEndDisplaying for ${data.id}`);
        displayed.delete(this);
      },
    });
    simulation.view = await mount({ style, attributes, layout });
    for (const count of [300, 0, 12, 40]) simulation.sections.push(simulation.newSection(count));
    simulation.rebuild();
    return simulation;
  }

  newRows(count) {
    return Array.from({ length: count }, () => ({
      id: this.#nextId,
      height: heightOf(this.#nextId++, 0),
    }));
  }

  newSection(count) {
    const [header] = this.newRows(1);
    return { id: `s${header.id}`, header, rows: this.newRows(count), collapsed: false };
  }

  info = (row) => cellInfo(this.Cell, row);

  toInput = ({ id, header, rows, collapsed }) => ({
    id,
    collapsed,
    header: this.info(header),
    items: rows.map(this.info),
  });

  rebuild() {
    this.view.setViewModel({ sections: this.sections.map(this.toInput) });
  }

  /** A position, often one on screen. With `toInsert`, also the one past a section's end. */
  pick(a, b, toInsert = false) {
    const visible = this.view.isConnected && a % 2 ? onScreen(this.view) : [];
    const id = visible[b % visible.length]?.id;
    const shownIn = this.sections.findIndex(({ rows }) => rows.some((row) => row.id === id));
    const section = shownIn < 0 ? a % this.sections.length : shownIn;
    const { rows } = this.sections[section];
    if (!rows.length && !toInsert) return [];
    const item =
      shownIn < 0 ? b % (rows.length + Number(toInsert)) : rows.findIndex((row) => row.id === id);
    return [{ section, item }, rows];
  }

  async check() {
    await this.view.updateComplete;
    this.compare();
  }

  compare() {
    const { view, displayed, faults } = this;
    this.Cell.log.length = 0;
    const expected = this.sections.flatMap(({ header, rows, collapsed }) => [
      header,
      ...(collapsed ? [] : rows),
    ]);
    const cells = onScreen(view, { withBlanked: true });
    const { height } = windowOf(view);
    const first = expected.findIndex(({ id }) => id === cells[0]?.id);
    expect(faults).to.eql([]);
    // At the end of a very low view, the error state is all that fits.
    const isFilledByStatus =
      part(view, 'status').getBoundingClientRect().top <= windowOf(view).top + 0.5;
    if (isFilledByStatus) return expect([cells.length, displayed.size]).to.eql([0, 0]);
    expect(first, 'the first cell on screen is in the model').to.be.at.least(0);
    expect(cells.map(({ element }) => element.item)).to.eql(
      expected.slice(first, first + cells.length),
    );
    cells.forEach(({ id, top, height: size, element }, i) => {
      expect(size, `the height of ${id}`).to.be.closeTo(element.item.height, 0.1);
      if (!element.item.error) expect(element.style.visibility, `${id} is shown`).to.equal('');
      if (i) expect(top, `the top of ${id}`).to.be.closeTo(cells[i - 1].bottom, 0.1);
    });
    expect(cells[0].top, 'the top edge').to.be.below(1);
    // The loading and error states have their room after the last row.
    if (cells.at(-1).bottom < height - part(view, 'status').offsetHeight - 1.5) {
      expect(cells.length, 'a gap at the end').to.equal(expected.length);
    }
    // A cell that shows less than a pixel may count either way.
    const frame = windowOf(view);
    for (const element of view.children) {
      const { top, bottom } = element.getBoundingClientRect();
      const shown = Math.min(bottom, frame.bottom) - Math.max(top, frame.top);
      if (shown <= 0 || shown >= 1) {
        expect(displayed.has(element), `${element.item.id} is displayed`).to.equal(shown >= 1);
      }
    }
    expect([...displayed.keys()].every((element) => element.isConnected)).to.equal(true);
    expect(view.children.length).to.be.below(90);
  }
}

/** The same, with sticky headers. It looks only at the header that is stuck. */
export class StickySimulation extends Simulation {
  static start(options) {
    return super.start({ ...options, layout: { stickyHeader: true } });
  }

  compare() {
    const cells = onScreen(this.view);
    const boxOf = (row) => cells.find(({ id }) => id === row.id);
    const topIds = cells.filter(({ top }) => top <= 0).map(({ id }) => id);
    const section = this.sections.find(({ rows }) => rows.some(({ id }) => topIds.includes(id)));
    if (!section) return;
    const { header, rows } = section;
    // The end of its section pushes a header out.
    const end = boxOf(rows.at(-1))?.bottom ?? Infinity;
    const top = Math.min(0, end - header.height);
    expect(boxOf(header)?.top, `the top of header ${header.id}`).to.be.closeTo(top, 0.5);
  }
}

export const actions = {
  insert(sim, { a, b, c }) {
    const [at, rows] = sim.pick(a, b, true);
    const added = sim.newRows(c % 5 ? 1 + (c % 3) : c % 200);
    sim.view.insertItems(added.map(sim.info), at);
    rows.splice(at.item, 0, ...added);
  },
  delete(sim, { a, b, c }) {
    const [at, rows] = sim.pick(a, b);
    if (!at) return;
    const removed = rows.splice(at.item, c % 5 ? 1 : c % 150);
    sim.view.deleteItems(removed.map((_, i) => ({ ...at, item: at.item + i })));
  },
  update(sim, { a, b, c }) {
    const [at, rows] = sim.pick(a, b);
    if (!at) return;
    const { id } = rows[at.item];
    sim.view.updateItem(sim.info((rows[at.item] = { id, height: heightOf(id, c) })), at);
  },
  touchUp(sim, { a, b, c }) {
    const [at, rows] = sim.pick(a, b);
    if (at) sim.view.updateItem(sim.info((rows[at.item] = { ...rows[at.item], note: c })), at);
  },
  move(sim, { a, b, c }) {
    const [from, rows] = sim.pick(a, b);
    if (!from) return;
    const [row] = rows.splice(from.item, 1);
    const [to, target] = sim.pick(c, a + b, true);
    target.splice(to.item, 0, row);
    sim.view.moveItem(from, to);
  },
  reverse(sim, { a }) {
    sim.sections[a % sim.sections.length].rows.reverse();
    sim.rebuild();
  },
  insertSection(sim, { a, b }) {
    const index = a % (sim.sections.length + 1);
    sim.sections.splice(index, 0, sim.newSection(b % 60));
    sim.view.insertSection(sim.toInput(sim.sections[index]), index);
  },
  deleteSection(sim, { a }) {
    if (sim.sections.length > 1) {
      sim.view.deleteSection(sim.sections.splice(a % sim.sections.length, 1)[0].id);
    }
  },
  moveSection({ sections, view }, { a, b }) {
    const [from, to] = [a % sections.length, b % sections.length];
    sections.splice(to, 0, ...sections.splice(from, 1));
    view.moveSection(from, to);
  },
  toggle({ sections, view }, { a }) {
    const section = sections[a % sections.length];
    section.collapsed = !section.collapsed;
    view.toggleSection(section.id);
  },
  async scroll({ view }, { a }) {
    view.viewport.scrollTop += (a % 1200) - 600;
    await nextFrame();
  },
  /** Looks at every frame, which `check` would otherwise ask to be laid out anew. */
  async fling(sim, { a, b }) {
    await sim.check();
    for (let frame = 0; frame <= b % 4; frame++) {
      sim.view.viewport.scrollTop += (a % 300) - 150;
      await painted();
      sim.compare();
    }
  },
  async jump({ view }, { a }) {
    view.viewport.scrollTop = (view.viewport.scrollHeight * (a % 11)) / 10;
    await nextFrame();
  },
  scrollToItem(sim, { a, b, c }) {
    const [at] = sim.pick(2 * a, b);
    if (at) sim.view.scrollToItem(at, { align: ['start', 'center', 'end', 'nearest'][c % 4] });
  },
  async resize({ view }, { a, b }) {
    Object.assign(view.style, { width: `${200 + (a % 400)}px`, height: `${100 + (b % 500)}px` });
    await nextFrame();
    await nextFrame();
  },
  reload: ({ view }) => void view.reloadData(),
};
