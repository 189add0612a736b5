// "npm run manifest" generates this file from the types and comments under features/.
// An element's attributes are fixed when it is defined, and a missing import must be named.

/** `others` are slots, layout options, methods of the builder, and children. */
export type NameKind = 'flags' | 'attributes' | 'properties' | 'readonly' | 'methods' | 'others';

export const OWNERS: Record<string, Partial<Record<NameKind, string[]>>> = {
  animation: { flags: ['animated'], methods: ['applySnapshot'] },
  chat: { flags: ['alignEnd', 'stickToEnd'], methods: ['scrollToEnd'], readonly: ['atEnd'] },
  connect: { methods: ['connect'] },
  edits: {
    methods: [
      'appendItem',
      'appendItems',
      'appendSection',
      'appendSections',
      'deleteAllItems',
      'deleteItem',
      'deleteItems',
      'deleteSection',
      'insertItem',
      'insertItems',
      'insertSection',
      'moveItem',
      'moveSection',
      'reconfigureFooter',
      'reconfigureHeader',
      'replaceSection',
      'toggleSection',
      'updateItem',
    ],
  },
  find: { attributes: ['findLimit', 'printLimit'], properties: ['itemText'] },
  grouping: { others: ['b.grouped', 'b.units'] },
  html: {
    attributes: ['cursorPath', 'firstPage', 'hasNextPath', 'itemsPath', 'nextPath', 'src'],
    others: ['children'],
    properties: ['fetcher'],
  },
  impressions: { attributes: ['impressionRatio', 'impressionTime'] },
  masonry: { flags: ['masonry'], others: ['layout.masonry'] },
  pagination: {
    attributes: ['feedKey', 'maxPages', 'nextRequestDistance'],
    flags: ['hasNext', 'hasPrevious'],
    methods: [
      'extendViewModel',
      'loadPage',
      'onNextRequest',
      'onPreviousRequest',
      'removeAllPages',
      'removePage',
      'retry',
    ],
    others: ['slot=empty', 'slot=error', 'slot=loading'],
    readonly: ['loading'],
  },
  paging: {
    attributes: ['autoRollingInterval', 'currentPage'],
    flags: ['alignCenter', 'autoRolling', 'controls', 'infinite', 'looping', 'paging'],
    methods: ['moveToNextPage', 'moveToPage', 'moveToPreviousPage', 'setPagingEnabled'],
    others: [
      'layout.direction',
      'layout.paging',
      'slot=next-icon',
      'slot=pause-icon',
      'slot=play-icon',
      'slot=previous-icon',
    ],
    readonly: ['pageCount'],
  },
  prefetch: { attributes: ['workingRange'] },
  range: { others: ['b.range'] },
  reorder: { flags: ['reorderable'], properties: ['canDrag', 'dragOut', 'dragPreview', 'dropIn'] },
  restore: { attributes: ['restoreKey'], properties: ['scrollState'] },
  selection: {
    attributes: ['selection'],
    methods: ['clearSelection', 'deselectItem', 'selectAll', 'selectItem'],
    readonly: ['selectedItems'],
  },
};
