import '../../index.js';

export * from './core.js';
