import { createCustomElement } from '@angular/elements';
import { createApplication } from '@angular/platform-browser';
import { App } from './app';
import { OrderCell } from './order-cell';
import { Rows } from './rows';

void createApplication().then((app) => {
  customElements.define('order-cell', createCustomElement(OrderCell, { injector: app.injector }));
  if (location.search) app.bootstrap(Rows);
  else app.bootstrap(App);
});
