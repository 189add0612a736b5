import '../../../dist/table/index.js';
import { COLUMN_WIDTH, FONT, ROW_HEIGHT } from './shape.js';

export function mount(stage, rows, keys) {
  const table = document.createElement('ss-data-table');
  table.style.cssText = `height: 100%; font: ${FONT}; --ss-table-row-height: ${ROW_HEIGHT}px`;
  table.columns = keys.map((key) => ({ title: key, value: key, width: COLUMN_WIDTH }));
  table.data = rows;
  stage.append(table);

  return {
    get scroller() {
      return table.shadowRoot.querySelector('ss-collection-view').viewport;
    },
  };
}
