import 'ss-collection-view/table';
import { formatNumber } from '../shared/format.js';
import { DATASETS } from './datasets.js';

const table = document.querySelector('ss-data-table');
const picker = document.querySelector('[name=dataset]');
const fileInput = document.querySelector('[type=file]');
const search = document.querySelector('[type=search]');
const sources = { ...DATASETS };
let shown = picker.value;
let wanted;

async function showCount() {
  await table.updateComplete;
  // A server's count comes with its answers.
  if (table.source) return;
  const { rowCount, data } = table;
  const share = rowCount < data.length ? `${formatNumber(rowCount)} of ` : '';
  document.querySelector('output').value = `${share}${formatNumber(data.length)} rows`;
}

function open(id, source = sources[id]) {
  wanted = { id, source };
  if (source.connect) {
    table.source = source.connect((count) => {
      document.querySelector('output').value = `${formatNumber(count)} on the server`;
    });
    return showWanted();
  }
  table.load(source.url).catch(() => {
    // The table says what is wrong, and keeps its rows.
    picker.value = shown;
  });
}

function showWanted() {
  const { id, source } = wanted;
  sources[id] = source;
  Object.assign(table, { columns: source.columns, configureCell: source.configureCell });
  table.sort = undefined;
  table.search = search.value = '';
  table.ariaLabel = source.name;
  if (id === 'file') Object.assign(picker.lastElementChild, { text: source.name, hidden: false });
  picker.value = shown = id;
  document.querySelector('.credit').textContent = source.credit;
  showCount();
}

table.addEventListener('ss-load', showWanted);

// The message is on screen already.
table.addEventListener('ss-error', (event) => event.preventDefault());

function openFile(file) {
  if (file) {
    open('file', { name: file.name, url: file, credit: 'Your file stays in this browser.' });
  }
}

picker.addEventListener('change', () => open(picker.value));
document.querySelector('[name=open]').addEventListener('click', () => fileInput.click());
fileInput.addEventListener('change', () => {
  openFile(fileInput.files[0]);
  fileInput.value = '';
});
search.addEventListener('input', () => {
  table.search = search.value;
  showCount();
});
document.querySelector('[name=wrap]').addEventListener('change', ({ target }) => {
  table.textLayout = target.checked ? 'wrap' : 'single-line';
});

addEventListener('dragover', (event) => {
  if (!event.dataTransfer.types.includes('Files')) return;
  event.preventDefault();
  document.body.classList.add('dropping');
});
addEventListener('dragleave', () => document.body.classList.remove('dropping'));
addEventListener('drop', (event) => {
  if (!event.dataTransfer.files.length) return;
  event.preventDefault();
  document.body.classList.remove('dropping');
  openFile(event.dataTransfer.files[0]);
});

open(picker.value);
