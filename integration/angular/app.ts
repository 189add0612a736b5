import { Component, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core';
import 'ss-collection-view';
import type { ItemDetail } from 'ss-collection-view';
import { firstOrders, orderOf, type Order } from '../shared/orders';

@Component({ selector: 'app-root', schemas: [CUSTOM_ELEMENTS_SCHEMA], templateUrl: './app.html' })
export class App {
  readonly orders = signal(firstOrders);
  readonly selected = signal('');
  readonly slides = signal([1, 2, 3]);
  readonly page = signal<number | undefined>(undefined);
  readonly infinite = signal(false);

  select({ data }: ItemDetail) {
    this.selected.set((data as Order).name);
  }

  addOrder() {
    this.orders.update((orders) => [orderOf(orders[0].id - 1), ...orders]);
  }

  addSlide() {
    this.slides.update((slides) => [...slides, slides.at(-1)! + 1]);
  }
}
