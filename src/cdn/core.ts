export * from '../core/index.js';
export { css, html, LitElement } from 'lit';
