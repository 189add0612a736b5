export { buildViewModel, cellInfo, diff } from 'ss-collection-view';
export { mount as mountList } from '../lists/ss.js';
export const addFind = () => import('ss-collection-view/find');
