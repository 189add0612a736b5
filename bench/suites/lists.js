import { ourCore, ours } from './ours.js';

const blankFigures = (rows) => ({
  painted: `blank frames of 120, ${rows} rows`,
  ahead: '  if the compositor is a frame ahead',
  windowErrors: '  window errors',
});

export const lists = {
  id: 'lists',
  subjects: [
    ours,
    ourCore,
    { id: 'floor', label: 'floor', role: 'floor' },
    { id: 'vaadin', label: 'Vaadin', package: '@vaadin/virtual-list' },
    { id: 'lit-virtualizer', label: 'Lit Virtualizer', package: '@lit-labs/virtualizer' },
    { id: 'tanstack', label: 'TanStack', package: '@tanstack/lit-virtual' },
    { id: 'virtua', label: 'virtua', package: 'virtua' },
  ],
  scenarios: [
    {
      id: 'mount-100k',
      title: 'Mount 100,000 rows, 12 frames',
      script: 'mount',
      parameters: { count: 100_000 },
    },
    {
      id: 'mount-1m',
      title: 'Mount 1,000,000 rows, 12 frames',
      script: 'mount',
      parameters: { count: 1_000_000 },
      growthFrom: 'mount-100k',
    },
    {
      id: 'scroll-fixed',
      title: 'Scroll 120 frames × 250 px, 100,000 fixed rows',
      script: 'scroll',
      parameters: { count: 100_000, measured: false },
    },
    {
      id: 'scroll-measured',
      title: 'Scroll 120 frames × 250 px, 100,000 measured rows',
      script: 'scroll',
      parameters: { count: 100_000, measured: true },
      without: ['floor'],
    },
    {
      id: 'scroll-slow',
      title: 'Scroll 120 frames × 30 px, 100,000 fixed rows',
      script: 'scroll',
      parameters: { count: 100_000, measured: false, step: 30 },
    },
    {
      id: 'update',
      title: '30 new arrays of 100,000 rows, one visible row edited in each',
      script: 'update',
      parameters: { count: 100_000 },
    },
    {
      id: 'live-prices',
      title: '60 frames in which 1% of 100,000 rows change',
      script: 'livePrices',
      parameters: { count: 100_000 },
    },
  ],
  checks: [
    {
      id: 'heap',
      script: 'mount',
      parameters: { count: 1_000_000 },
      figures: { heldMegabytes: 'heap for 1M items beyond the data, MB' },
    },
    {
      id: 'blank-fixed',
      script: 'blankFrames',
      parameters: { count: 100_000, measured: false },
      figures: blankFigures('fixed'),
    },
    {
      id: 'blank-measured',
      script: 'blankFrames',
      parameters: { count: 100_000, measured: true },
      without: ['floor'],
      figures: blankFigures('measured'),
    },
    {
      id: 'prepend',
      script: 'prepend',
      parameters: { count: 10_000, added: 50 },
      without: ['floor'],
      figures: { jump: 'jump on prepend, opt-ins on, px' },
    },
    {
      id: 'last-row',
      script: 'lastRow',
      parameters: { count: 1_000_000 },
      figures: { lastRow: 'last row reached of 1M' },
    },
  ],
};
