import { html, render } from 'lit';

const MOST_ENTRIES = 50;

const entryTemplate = ({ name, appeared, seconds }) => html`
  <li>
    <time>${appeared.toLocaleTimeString()}</time>
    <strong>${name}</strong>
    <span>${seconds === undefined ? 'showing' : `${seconds.toFixed(1)} s`}</span>
  </li>
`;

/** Lists each banner that was seen, and for how long, as one would to bill its advertiser. */
export function logBanners(view, panel) {
  let entries = [];
  let count = 0;

  function show() {
    panel.querySelector('.count').textContent = count;
    render(entries.map(entryTemplate), panel.querySelector('ol'));
  }

  view.addEventListener('ss-page-did-appear', ({ detail }) => {
    count += 1;
    entries = [{ name: detail.data.name, appeared: new Date() }, ...entries].slice(0, MOST_ENTRIES);
    show();
  });

  // The two events alternate, so this one always ends the newest entry.
  view.addEventListener('ss-page-did-disappear', () => {
    entries[0].seconds = (Date.now() - entries[0].appeared) / 1000;
    show();
  });
}
