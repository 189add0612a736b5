import 'ss-collection-view';
import { createApp, createSSRApp, defineCustomElement } from 'vue';
import OrderCell from './OrderCell.ce.vue';

customElements.define('order-cell', defineCustomElement(OrderCell, { shadowRoot: false }));

// Loaded as a router would load it, some time after the element was defined.
void import('./App.vue').then(({ default: App }) => {
  const container = document.getElementById('app')!;
  (container.hasChildNodes() ? createSSRApp(App) : createApp(App)).mount(container);
});
