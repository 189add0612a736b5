import { sampleOnPhone } from '../lib/phone.js';

const FLING = { speed: 5000, distances: [12_000] };

export const phone = {
  id: 'phone',
  takeSample: sampleOnPhone,
  subjects: [
    { id: 'ss-core', label: 'ss-collection-view/core/react', role: 'ours' },
    { id: 'virtua', label: 'virtua', package: 'virtua' },
    { id: 'virtuoso', label: 'Virtuoso', package: 'react-virtuoso' },
    { id: 'tanstack', label: 'TanStack', package: '@tanstack/react-virtual' },
  ],
  scenarios: [
    {
      id: 'phone-first-card',
      title: 'From the request to the first card, CPU slowed 4×, slow 4G',
      script: 'firstCard',
      unit: 'ms',
      figures: { kilobytes: 'script with React, kB gzipped' },
    },
    {
      id: 'phone-scroll',
      title: 'Swipe 12,000 px at 5,000 px/s, CPU slowed 4×',
      script: 'scroll',
      unit: 'busy ms',
      parameters: FLING,
    },
    {
      id: 'phone-scroll-slow',
      title: 'Swipe 2,500 px at 1,000 px/s, CPU slowed 4×',
      script: 'scroll',
      unit: 'busy ms',
      parameters: { speed: 1000, distances: [2500] },
    },
    {
      id: 'phone-blank',
      title: 'Blank share of the painted pixels, in the fast swipe',
      script: 'blank',
      unit: '%',
      parameters: FLING,
    },
    {
      id: 'phone-blank-reversed',
      title: 'The same, turning round three times',
      script: 'blank',
      unit: '%',
      parameters: { speed: 5000, distances: [6000, -3000, 3000, -3000] },
    },
  ],
  checks: [],
};
