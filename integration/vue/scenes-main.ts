import { createApp } from 'vue';
import Table from './Table.vue';

createApp(Table, { scene: location.search.slice(1) }).mount('#app');
