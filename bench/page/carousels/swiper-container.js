import { register } from 'swiper/element/bundle';
import { createCard } from '../cells.js';

register();

export function createSlide(item) {
  const slide = document.createElement('swiper-slide');
  slide.append(createCard(item));
  return slide;
}

export function mountContainer(stage, { intervalMs, slides = [], parameters }) {
  const container = document.createElement('swiper-container');
  container.style.height = '100%';
  container.setAttribute('init', 'false');
  container.append(...slides);
  stage.append(container);

  Object.assign(container, { loop: true, ...parameters });
  if (intervalMs) container.autoplay = { delay: intervalMs, pauseOnMouseEnter: true };
  container.initialize();

  return {
    next: () =>
      new Promise((resolve) => {
        // Swiper ignores a turn asked for while it is still ending the last one.
        container.swiper.once('slideChangeTransitionEnd', () => setTimeout(resolve));
        container.swiper.slideNext();
      }),
  };
}
