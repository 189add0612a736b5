export const ours = { id: 'ss', label: 'ss-collection-view', role: 'ours' };
export const ourCore = { id: 'ss-core', label: 'ss-collection-view/core', role: 'ours' };
