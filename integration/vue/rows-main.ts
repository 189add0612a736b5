import { createApp, createSSRApp } from 'vue';
import Rows from './Rows.vue';

const container = document.getElementById('app')!;
const create = container.hasChildNodes() ? createSSRApp : createApp;
create(Rows, { scene: location.search.slice(1) }).mount(container);
