// Draws the list scenarios of a run that was saved with --json, for docs/performance.md.
import { readFileSync, writeFileSync } from 'node:fs';
import { medianTime } from './lib/report.js';
import { lists } from './suites/lists.js';

const [WIDTH, LABELS, BARS, ROW] = [750, 170, 500, 20];
const COLOURS = { ours: '#0f766e', floor: '#d4d4d8' };

const [, , file] = process.argv;
if (!file) {
  console.error('Usage: node bench/chart.js FILE, where FILE is from npm run bench -- --json FILE');
  process.exit(1);
}
const { results } = JSON.parse(readFileSync(file, 'utf8'));

const shapes = [];
let y = 0;
for (const { id, title } of lists.scenarios) {
  const subjects = lists.subjects.filter((subject) => results[id][subject.id]);
  const times = subjects.map((subject) => medianTime(results[id][subject.id]));
  shapes.push(`<text x="12" y="${(y += 30)}" font-weight="bold">${title}</text>`);
  subjects.forEach(({ label, role }, index) => {
    const length = Math.round((BARS * times[index]) / Math.max(...times));
    const fill = COLOURS[role] ?? '#94a3b8';
    y += ROW;
    shapes.push(
      `<text x="12" y="${y}">${label}</text>`,
      `<rect x="${LABELS}" y="${y - 12}" width="${length}" height="15" fill="${fill}"/>`,
      `<text x="${LABELS + length + 6}" y="${y}">${Math.round(times[index])} ms</text>`,
    );
  });
}

const svg = [
  `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${y + 16}" font-family="sans-serif" font-size="13">`,
  '<rect width="100%" height="100%" fill="#fff"/>',
  ...shapes,
  '</svg>\n',
];
writeFileSync(new URL('../docs/images/benchmark.svg', import.meta.url), svg.join('\n'));
