import { createCustomElement } from '@angular/elements';
import { createApplication } from '@angular/platform-browser';
import { App } from './app';
import { OrderCell } from './order-cell';

void createApplication().then((app) => {
  customElements.define('order-cell', createCustomElement(OrderCell, { injector: app.injector }));
  app.bootstrap(App);
});
