export { mount } from '../lists/ss-core.js';
