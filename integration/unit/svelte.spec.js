import { render } from '@testing-library/svelte';
import Rows from '../svelte/Rows.svelte';
import { testRows } from './rows';

testRows((scene) => render(Rows, { scene }));
