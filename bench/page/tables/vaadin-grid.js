import '@vaadin/grid';
import { COLUMN_WIDTH, FONT, ROW_HEIGHT } from './shape.js';

const styles = new CSSStyleSheet();
styles.replaceSync(`
  vaadin-grid { height: 100%; font: ${FONT}; --vaadin-grid-cell-padding: 0 12px; }
  vaadin-grid-cell-content { line-height: ${ROW_HEIGHT - 1}px; }
`);
document.adoptedStyleSheets.push(styles);

export function mount(stage, rows, keys) {
  const grid = document.createElement('vaadin-grid');
  // Its own advice for many columns: only those in view get cells.
  grid.columnRendering = 'lazy';
  for (const key of keys) {
    const column = document.createElement('vaadin-grid-column');
    Object.assign(column, { path: key, header: key, width: `${COLUMN_WIDTH}px`, flexGrow: 0 });
    grid.append(column);
  }
  grid.items = rows;
  stage.append(grid);

  return {
    get scroller() {
      return grid.shadowRoot.querySelector('#table');
    },
  };
}
