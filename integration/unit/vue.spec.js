import { render } from '@testing-library/vue';
import Rows from '../vue/Rows.vue';
import { testRows } from './rows';

testRows((scene) => render(Rows, { props: { scene } }));
