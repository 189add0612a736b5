import 'ss-collection-view/table';

export function prepare() {
  const table = document.createElement('ss-data-table');
  table.style.cssText = 'width: 780px; height: 580px';
  document.body.append(table);
  return {
    hasRowsOnScreen: () => !!table.shadowRoot.querySelector('[role=gridcell]'),
    async read(file) {
      await table.load(file);
      return table.data;
    },
  };
}
