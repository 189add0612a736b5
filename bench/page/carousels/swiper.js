import { createSlide, mountContainer } from './swiper-container.js';

export function mount(stage, items, options) {
  return mountContainer(stage, { ...options, slides: items.map(createSlide) });
}
