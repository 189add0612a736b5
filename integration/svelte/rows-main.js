import { hydrate, mount } from 'svelte';
import Rows from './Rows.svelte';

const target = document.getElementById('app');
const start = target.hasChildNodes() ? hydrate : mount;
start(Rows, { target, props: { scene: location.search.slice(1) } });
