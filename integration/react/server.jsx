import { renderToString } from 'react-dom/server';
import { App } from './App';

export { version } from 'react';
export const render = () => renderToString(<App />);
