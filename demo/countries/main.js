import 'ss-collection-view';
import { get } from '../shared/api.js';
import { pageInset } from '../shared/layout.js';
import { load, save } from '../shared/storage.js';
import { CountryRow } from './country-row.js';
import { GroupHeader } from './group-header.js';
import { GROUPINGS } from './groupings.js';

const view = document.querySelector('ss-collection-view');
const picker = document.querySelector('select');
const foldButton = document.querySelector('#fold');
const saved = load('countries', {});
let countries;

picker.append(...[...GROUPINGS.keys()].map((name) => new Option(name)));
if (GROUPINGS.has(saved.grouping)) picker.value = saved.grouping;

view.layout = () => ({
  minItemWidth: 260,
  inset: { ...pageInset(), bottom: 20 },
  itemSpacing: 10,
  lineSpacing: 10,
  stickyHeader: true,
});

const collapsedIds = () =>
  view.viewModel.sections.filter(({ collapsed }) => collapsed).map(({ id }) => id);
const isAllCollapsed = () => view.viewModel.sections.every(({ collapsed }) => collapsed);

function setCollapsed(section, collapsed) {
  view.toggleSection(section.id, collapsed);
  view.reconfigureHeader({ ...section.header.data, collapsed }, section.id);
}

/** Builds the whole list again. The view works out what moved, and animates it. */
function showGroups(collapsed = []) {
  view.buildViewModel((b) => {
    b.grouped(countries, { by: GROUPINGS.get(picker.value), order: 'asc' }, (title, members) => {
      b.header({ title, count: members.length }, GroupHeader);
      b.cells(members, CountryRow);
    });
  });
  for (const section of view.viewModel.sections) {
    setCollapsed(section, collapsed.includes(section.id));
  }
}

// This can be set before the data arrives.
view.scrollState = saved.scrollState;
view.onNextRequest(async ({ signal }) => {
  countries = (await get('countries', {}, signal)).body;
  showGroups(saved.collapsed);
});

picker.addEventListener('change', () => {
  if (countries) showGroups();
});

view.addEventListener('ss-action', ({ detail }) => {
  const section = view.viewModel.sections[detail.indexPath.section];
  setCollapsed(section, !section.collapsed);
});

foldButton.addEventListener('click', () => {
  const collapsed = !isAllCollapsed();
  for (const section of view.viewModel.sections) setCollapsed(section, collapsed);
});

view.addEventListener('ss-update', () => {
  foldButton.textContent = countries && isAllCollapsed() ? 'Expand all' : 'Collapse all';
});

addEventListener('pagehide', () => {
  if (!countries) return;
  save('countries', {
    grouping: picker.value,
    collapsed: collapsedIds(),
    scrollState: view.scrollState,
  });
});
