import {
  Component,
  CUSTOM_ELEMENTS_SCHEMA,
  computed,
  Directive,
  inject,
  Injectable,
  input,
  output,
  signal,
  TemplateRef,
  viewChild,
  ViewContainerRef,
} from '@angular/core';
import { templateCell, type TemplateContext } from 'ss-collection-view/angular';
import { orderOf, type Order } from '../shared/orders';
import { log, noteError, ordersFrom } from '../shared/shop';

/** Gives `let-order` the type of the items. */
@Directive({ selector: 'ng-template[rowOf]' })
export class RowOf<T> {
  readonly rowOf = input.required<readonly T[]>();

  static ngTemplateContextGuard<T>(_: RowOf<T>, _context: unknown): _context is TemplateContext<T> {
    return true;
  }
}

@Injectable()
export class Theme {
  readonly renders = signal(0);
  readonly name = computed(() => (this.renders() % 2 ? 'dark' : 'light'));
}

@Component({
  selector: 'order-row',
  template: `<div class="order" [attr.data-theme]="theme.name()" [attr.data-open]="isOpen()">
    {{ nameOf(order()) }}
    <input type="button" value="Open" (click)="isOpen.set(true)" />
    <input type="button" value="Buy" (click)="buy.emit()" />
    <ng-content />
  </div>`,
})
export class OrderRow {
  readonly order = input.required<Order>();
  readonly buy = output();
  readonly theme = inject(Theme);
  readonly isOpen = signal(false);

  constructor() {
    log.mounts++;
  }

  nameOf({ name }: Order) {
    if (name === 'Broken') throw new Error('Broken order');
    return name;
  }
}

@Component({
  selector: 'app-root',
  imports: [OrderRow, RowOf],
  providers: [Theme],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  templateUrl: './rows.html',
  styles: 'input { color: rgb(0, 128, 0); }',
})
export class Rows {
  readonly theme = inject(Theme);
  readonly orders = signal(ordersFrom(0, 1000));
  readonly bought = signal('');
  readonly selected = signal('');
  readonly noteError = noteError;
  readonly row = viewChild.required<TemplateRef<TemplateContext<Order>>>('row');
  readonly #container = inject(ViewContainerRef);
  readonly cell = computed(() =>
    templateCell(this.row(), this.#container, { itemSize: () => ({ height: 50 }) }),
  );

  add() {
    this.orders.update((orders) => [orderOf(orders[0].id - 1), ...orders]);
  }

  rename(name: string) {
    this.orders.update((orders) => orders.map((it) => (it.id === 2 ? { id: 2, name } : it)));
  }
}
