// The least that a recycling list can do: a ring of fixed rows, with no measuring, reading order
// or accessibility.
import { RowCell } from '../cells.js';
import { ROW_HEIGHT } from '../data.js';

const RING_SIZE = 21;
const ROWS_ABOVE = 2;

export function mount(stage, items) {
  const scroller = document.createElement('div');
  scroller.style.cssText = 'height: 100%; overflow: auto; overflow-anchor: none; contain: strict';
  const content = scroller.appendChild(document.createElement('div'));
  content.style.cssText = `position: relative; height: ${items.length * ROW_HEIGHT}px`;

  const ring = Array.from({ length: RING_SIZE }, () => {
    const cell = content.appendChild(new RowCell());
    cell.style.cssText = `position: absolute; top: 0; height: ${ROW_HEIGHT}px`;
    return cell;
  });
  let offset = 0;

  function render() {
    const first = Math.max(0, Math.floor(offset / ROW_HEIGHT) - ROWS_ABOVE);
    for (let index = first; index < Math.min(first + RING_SIZE, items.length); index++) {
      const cell = ring[index % RING_SIZE];
      if (cell.data === items[index]) continue;
      cell.data = items[index];
      cell.style.transform = `translateY(${index * ROW_HEIGHT}px)`;
    }
  }

  scroller.addEventListener('scroll', () => {
    offset = scroller.scrollTop;
    render();
  });
  render();
  stage.append(scroller);

  return {
    scroller,
    setItems(next) {
      items = next;
      render();
    },
  };
}
