import { createSSRApp } from 'vue';
import { renderToString } from 'vue/server-renderer';
import App from './App.vue';
import Rows from './Rows.vue';

export const render = () => renderToString(createSSRApp(App));
export const renderRows = (scene) => renderToString(createSSRApp(Rows, { scene }));
