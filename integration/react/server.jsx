import { renderToString } from 'react-dom/server';
import { App } from './App';
import { Rows } from './Rows';

export { version } from 'react';
export const render = () => renderToString(<App />);
export const renderRows = (scene) => renderToString(<Rows scene={scene} />);
