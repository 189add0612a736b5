export * from '../index.js';
export { css, html, LitElement } from 'lit';
