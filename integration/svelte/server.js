import { render } from 'svelte/server';
import Rows from './Rows.svelte';

export const renderRows = (scene) => render(Rows, { props: { scene } }).body;
