import EmblaCarousel from 'embla-carousel';
import Autoplay from 'embla-carousel-autoplay';
import { createCard } from '../cells.js';

document.head.appendChild(document.createElement('style')).textContent = `
  .embla { height: 100%; overflow: hidden; }
  .embla > div { display: flex; height: 100%; touch-action: pan-y pinch-zoom; }
  .embla card-cell { flex: 0 0 100%; min-width: 0; }
`;

export function mount(stage, items, { intervalMs }) {
  const viewport = document.createElement('div');
  viewport.className = 'embla';
  viewport.appendChild(document.createElement('div')).append(...items.map(createCard));
  stage.append(viewport);

  const autoplay = { delay: intervalMs, stopOnMouseEnter: true, stopOnInteraction: false };
  const embla = EmblaCarousel(viewport, { loop: true }, intervalMs ? [Autoplay(autoplay)] : []);

  let onSettle;
  embla.on('settle', () => onSettle?.());

  return {
    next: () =>
      new Promise((resolve) => {
        onSettle = resolve;
        embla.scrollNext();
      }),
  };
}
