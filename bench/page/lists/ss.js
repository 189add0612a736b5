import 'ss-collection-view';

export { mount } from './ss-core.js';
