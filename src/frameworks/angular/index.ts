import '../../index.js';

export { templateCell } from './template-cell.js';
export type { TemplateContext } from './template-cell.js';
