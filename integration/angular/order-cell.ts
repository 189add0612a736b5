import { Component, input } from '@angular/core';
import type { Order } from '../shared/orders';

@Component({ template: '<div class="order">{{ data().name }}</div>' })
export class OrderCell {
  readonly data = input.required<Order>();
}
