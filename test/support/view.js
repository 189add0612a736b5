// Mounts views, and reads them as a user would: from the boxes that are on screen.
import { chai, expect, fixture, html } from '@open-wc/testing';
import '../../src/core/index.js';
import { afterTest } from './cleanup.js';

export { afterTest };
export { addFeatures } from './features.js';

// The runner hangs when it tries to report an assertion that holds an element.
const { assert } = chai.Assertion.prototype;
chai.Assertion.prototype.assert = function (...args) {
  try {
    assert.apply(this, args);
  } catch (error) {
    const describe = (_, value) => (value instanceof Node ? `<${value.localName}>` : value);
    for (const key of ['actual', 'expected']) {
      error[key] &&= JSON.parse(JSON.stringify([error[key]], describe))[0];
    }
    throw error;
  }
};

let serial = 0;

export function uniqueTag(name = 'test') {
  return `${name}-cell-${serial++}`;
}

/**
 * Defines a plain cell that shows `data.text` or its id, and logs its callbacks on the class.
 * With no `size`, it is as tall as `data.height` and as wide as `data.width`, for the view to measure.
 */
export function makeCell({ size, tag = uniqueTag(), define = true, show, ...members } = {}) {
  class TestCell extends HTMLElement {
    static size = size;
    static tag = tag;
    static log = [];
    static created = 0;
    static connected = 0;

    /** The ids that a callback was called with, in order. */
    static calls(name) {
      return this.log.filter(([call]) => call === name).map(([, data]) => data?.id ?? data);
    }

    constructor() {
      super();
      TestCell.created++;
    }

    connectedCallback() {
      TestCell.connected++;
    }

    configure(data, context) {
      TestCell.log.push(['configure', data]);
      this.item = data;
      this.context = context;
      this.dataset.id = data.id ?? data;
      if (show) return show(this, data, context);
      const content = document.createElement('div');
      content.textContent = data.text ?? data.id ?? data;
      if (data.height !== undefined) {
        content.style.cssText = `height: ${data.height}px; overflow: hidden`;
      }
      if (data.width !== undefined) content.style.width = `${data.width}px`;
      this.replaceChildren(content);
    }
  }
  const logged = [
    'prepareForReuse',
    'willDisplay',
    'didEndDisplaying',
    'didHighlight',
    'didUnhighlight',
    'didSelect',
    'didDeselect',
  ];
  for (const name of logged) {
    TestCell.prototype[name] = (data) => void TestCell.log.push([name, data]);
  }
  Object.assign(TestCell.prototype, members);
  if (define) customElements.define(tag, TestCell);
  return TestCell;
}

export const fixedCell = (height = 50, options = {}) =>
  makeCell({ size: () => ({ height }), ...options });

export function rows(count, first = 0, extra = () => ({})) {
  return Array.from({ length: count }, (_, i) => ({ id: first + i, ...extra(first + i) }));
}

/** Rows of 30 to 110 px, the same for an id every time. */
export function unevenRows(count, first = 0) {
  return rows(count, first, (id) => ({ height: 30 + ((Math.abs(id) * 7919) % 81) }));
}

export const at = (item, section = 0) => ({ section, item });

export const range = (from, to) => Array.from({ length: to - from }, (_, i) => from + i);

/** A 400 × 400 view in a parent of its own. `build`, `attributes` and any property can be given. */
export async function mount({
  style = '',
  parentStyle = '',
  dir = 'ltr',
  attributes = {},
  children = '',
  build,
  options,
  ...properties
} = {}) {
  const parent = await fixture(html`<div dir=${dir}></div>`);
  const view = document.createElement('ss-collection-view');
  parent.style.cssText = parentStyle;
  view.style.cssText = `width: 400px; height: 400px; ${style}`;
  view.innerHTML = children;
  for (const [name, value] of Object.entries(attributes)) view.setAttribute(name, value);
  Object.assign(view, properties);
  if (build) view.buildViewModel(build, options);
  parent.append(view);
  await view.updateComplete;
  return view;
}

/** The document of a new, empty iframe of 500 × 500. */
export async function openFrame() {
  const element = await fixture('<iframe style="width: 500px; height: 500px; border: 0"></iframe>');
  await painted();
  element.contentDocument.body.style.margin = '0';
  return element.contentDocument;
}

export const nextFrame = () => new Promise((resolve) => requestAnimationFrame(resolve));

/** Resolves just after the next paint, so that what is read is what the user saw. */
export async function painted() {
  await nextFrame();
  await new Promise((resolve) => setTimeout(resolve));
}

export async function until(condition, what = String(condition), timeout = 5000) {
  const deadline = performance.now() + timeout;
  while (!(await condition())) {
    if (performance.now() > deadline) throw new Error(`Timed out waiting for: ${what}`);
    await painted();
  }
}

/** Waits until nothing on screen has moved for several frames. */
export async function still(view, frames = 10) {
  let last;
  let quiet = 0;
  await until(() => {
    const now = JSON.stringify(onScreen(view).map(({ id, top, left }) => [id, top, left]));
    quiet = now === last ? quiet + 1 : 0;
    last = now;
    return quiet >= frames;
  }, 'the view to come to rest');
}

export async function scrollTo(view, position, property = 'scrollTop') {
  view.viewport[property] = position;
  await painted();
  await view.updateComplete;
}

export const scrollBy = (view, distance) => scrollTo(view, view.viewport.scrollTop + distance);

/** The visible part of the view, less its scrollbars. */
export function windowOf(view) {
  const box = view.getBoundingClientRect();
  const { viewport } = view;
  if (viewport.getRootNode() === view.shadowRoot) {
    const scale = box.width / view.offsetWidth;
    const { top, left } = viewport.getBoundingClientRect();
    // WebKit leaves a scrollbar on the left out of clientLeft.
    const isRtl = getComputedStyle(viewport).direction === 'rtl';
    const gutter = isRtl ? viewport.offsetWidth - viewport.clientWidth : 0;
    return new DOMRect(
      left + gutter * scale,
      top,
      viewport.clientWidth * scale,
      viewport.clientHeight * scale,
    );
  }
  const isPage = viewport === document.scrollingElement;
  const top = isPage ? 0 : viewport.getBoundingClientRect().top;
  return new DOMRect(box.left, top, box.width, viewport.clientHeight);
}

/** The cells that can be seen, top to bottom and then in reading direction, relative to `windowOf`. */
export function onScreen(view, { withBlanked = false } = {}) {
  const frame = windowOf(view);
  const rtl = getComputedStyle(view).direction === 'rtl';
  return [...view.querySelectorAll(':scope > [data-id]')]
    .filter((element) => withBlanked || getComputedStyle(element).visibility === 'visible')
    .map((element) => {
      const box = element.getBoundingClientRect();
      const { id } = element.dataset;
      const start = rtl ? frame.right - box.right : box.left - frame.left;
      const top = box.top - frame.top;
      const { width, height } = box;
      return {
        element,
        id: Number.isNaN(+id) ? id : +id,
        top,
        bottom: top + height,
        left: box.left - frame.left,
        start,
        end: start + width,
        width,
        height,
      };
    })
    .filter(
      ({ top, bottom, start, end, height }) =>
        height > 0 &&
        bottom > 0.5 &&
        top < frame.height - 0.5 &&
        end > 0.5 &&
        start < frame.width - 0.5,
    )
    .sort((a, b) => Math.round(a.top - b.top) || a.start - b.start);
}

export const idsOnScreen = (view) => onScreen(view).map(({ id }) => id);

export const boxOf = (view, id) => onScreen(view).find((cell) => cell.id === id);

export const place = (view, id) => {
  const { start, top, width, height } = boxOf(view, id);
  return [start, top, width, height].map((length) => Math.round(length * 10) / 10 + 0);
};

/** The ids that a change makes the view configure. */
export async function configuredBy(view, Cell, change) {
  Cell.log.length = 0;
  await change();
  await view.updateComplete;
  return Cell.calls('configure');
}

/** The middle of an element, in window coordinates. */
export function middleOf(element) {
  const { left, top, width, height } = element.getBoundingClientRect();
  return [Math.round(left + width / 2), Math.round(top + height / 2)];
}

/** Asserts that rows follow one another, and cover the view unless the list is too short to. */
export function expectSeamless(view, { fills = true, gap = 0, tolerance = 0.1 } = {}) {
  const cells = onScreen(view);
  expect(cells.length, 'cells on screen').to.be.above(0);
  cells.slice(1).forEach((cell, i) => {
    expect(cell.top - cells[i].bottom, `the gap before ${cell.id}`).to.be.closeTo(gap, tolerance);
  });
  expect(cells[0].top, 'the top edge').to.be.below(gap + 1);
  if (fills) {
    expect(cells.at(-1).bottom, 'the bottom edge').to.be.above(windowOf(view).height - gap - 1);
  }
}

/** Collects the details of events. */
export function record(target, name) {
  const details = [];
  target.addEventListener(name, ({ detail }) => details.push(detail));
  return details;
}

/** Collects `ss-error` details from any view in this test, and keeps them out of the console. */
export function catchErrors() {
  const errors = [];
  const listener = (event) => {
    event.preventDefault();
    errors.push(event.detail);
  };
  document.addEventListener('ss-error', listener);
  afterTest(() => document.removeEventListener('ss-error', listener));
  return errors;
}

export function catchWarnings() {
  const warnings = [];
  const { warn } = console;
  console.warn = (text) => warnings.push(String(text));
  afterTest(() => (console.warn = warn));
  return warnings;
}

export function deferred() {
  const result = {};
  result.promise = new Promise((resolve, reject) => Object.assign(result, { resolve, reject }));
  return result;
}

/** The element that has the focus, inside any shadow roots. */
export function focused() {
  let element = document.activeElement;
  while (element?.shadowRoot?.activeElement) element = element.shadowRoot.activeElement;
  return element;
}

export const part = (view, name) => view.shadowRoot.querySelector(`[part~="${name}"]`);
export const parts = (view, name) => [...view.shadowRoot.querySelectorAll(`[part~="${name}"]`)];
export const isShown = (element) => element.getBoundingClientRect().height > 0;
