export { buildViewModel, cellInfo, diff } from 'ss-collection-view';
export { mount as mountList } from '../lists/ss.js';
