import 'ss-collection-view/core';
import 'ss-collection-view/groups';
import 'ss-collection-view/justified';

export const createView = () => document.createElement('ss-collection-view');
