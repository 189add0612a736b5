import { ours } from './ours.js';

export const carousels = {
  id: 'carousels',
  subjects: [
    ours,
    { id: 'swiper', label: 'Swiper', package: 'swiper' },
    { id: 'swiper-virtual', label: 'Swiper, virtual', package: 'swiper' },
    { id: 'embla', label: 'Embla', package: 'embla-carousel' },
  ],
  scenarios: [
    {
      id: 'slides-10',
      title: 'Mount an endless carousel of 10 slides, 12 frames',
      script: 'mount',
      parameters: { count: 10 },
    },
    {
      id: 'slides-1k',
      title: 'Mount an endless carousel of 1,000 slides, 12 frames',
      script: 'mount',
      parameters: { count: 1000 },
      growthFrom: 'slides-10',
    },
    {
      id: 'turn-10',
      title: 'Ten animated page turns, 10 slides',
      script: 'turn',
      parameters: { count: 10 },
    },
    {
      id: 'turn-1k',
      title: 'Ten animated page turns, 1,000 slides',
      script: 'turn',
      parameters: { count: 1000 },
      growthFrom: 'turn-10',
    },
    {
      id: 'paused',
      title: 'Two seconds paused under the pointer, 1,000 slides',
      script: 'pausedIdle',
      parameters: { count: 1000 },
      figures: { wakeUps: 'timers and frames' },
    },
  ],
  checks: [],
};
