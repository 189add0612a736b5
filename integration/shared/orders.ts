export interface Order {
  id: number;
  name: string;
}

export const orderOf = (id: number): Order => ({ id, name: `Order ${id}` });

export const firstOrders = Array.from({ length: 1000 }, (_, id) => orderOf(id));
