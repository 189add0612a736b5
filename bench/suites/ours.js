export const ours = { id: 'ss', label: 'ss-collection-view', role: 'ours' };
