import { ours } from './ours.js';

const LONG = { rowCount: 200_000, columnCount: 10 };
const WIDE = { rowCount: 10_000, columnCount: 200 };

export const tables = {
  id: 'tables',
  subjects: [ours, { id: 'vaadin-grid', label: 'Vaadin Grid', package: '@vaadin/grid' }],
  scenarios: [
    {
      id: 'table-mount-long',
      title: 'Mount 200,000 rows × 10 columns, 12 frames',
      script: 'mount',
      parameters: LONG,
    },
    {
      id: 'table-mount-wide',
      title: 'Mount 10,000 rows × 200 columns, 12 frames',
      script: 'mount',
      parameters: WIDE,
    },
    {
      id: 'table-scroll-long',
      title: 'Scroll 120 frames × 250 px down, 200,000 × 10',
      script: 'scroll',
      parameters: { ...LONG, down: 250, across: 0 },
    },
    {
      id: 'table-scroll-wide',
      title: 'Scroll 120 frames × 250 px down, 10,000 × 200',
      script: 'scroll',
      parameters: { ...WIDE, down: 250, across: 0 },
    },
    {
      id: 'table-scroll-across',
      title: 'Scroll 120 frames × 100 px sideways, 10,000 × 200',
      script: 'scroll',
      parameters: { ...WIDE, down: 0, across: 100 },
    },
  ],
  checks: [],
};
