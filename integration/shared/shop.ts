import { orderOf } from './orders';

export type Scene = 'list' | 'shop' | 'page' | 'slides' | 'layouts';

export const ordersFrom = (first: number, count: number) =>
  Array.from({ length: count }, (_, index) => orderOf(first + index));

export const offers = ordersFrom(100, 4);
export const arrivals = ordersFrom(200, 40);
export const products = ordersFrom(300, 30);

/** Cards differ in height, so that no estimate can stand in for measuring them. */
export const heightOf = (id: number) => 40 + (id % 3) * 25;

/** What the tests read. A server has nobody to read it. */
export const log = { errors: [] as string[], requests: [] as number[], mounts: 0 };
Object.assign(globalThis, { log });

export function noteError(event: CustomEvent<{ error: unknown; phase: string }>) {
  event.preventDefault();
  log.errors.push(`${event.detail.phase}: ${(event.detail.error as Error).message}`);
}

interface PageRequest {
  nextPage: number;
  respondWith(page: { hasNext: boolean; items: unknown[] }): void;
}

export function answer({ detail }: CustomEvent<PageRequest>) {
  log.requests.push(detail.nextPage);
  const items = ordersFrom(270 + detail.nextPage * 30, 30);
  detail.respondWith({ hasNext: detail.nextPage < 3, items });
}
