// Swiper's opt-in mode for many slides.
import { createSlide, mountContainer } from './swiper-container.js';

export function mount(stage, items, options) {
  const virtual = { enabled: true, slides: items, renderSlide: createSlide };
  return mountContainer(stage, { ...options, parameters: { virtual } });
}
