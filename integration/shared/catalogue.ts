// What the Next.js and Nuxt shops sell.

export interface Product {
  id: number;
  name: string;
  blurb: string;
}

const PAGE_SIZE = 30;
const LAST_PAGE = 50;

export const productOf = (id: number): Product => ({
  id,
  name: `Product ${id}`,
  blurb: 'Made to last. '.repeat(1 + (id % 4)),
});

const productsFrom = (first: number, count: number) =>
  Array.from({ length: count }, (_, index) => productOf(first + index));

export const offers = productsFrom(9000, 4);
export const arrivals = productsFrom(8000, 20);

export const pageOf = (page: number) => ({
  items: productsFrom((page - 1) * PAGE_SIZE, PAGE_SIZE),
  hasNext: page < LAST_PAGE,
  hasPrevious: page > 1,
});

export async function fetchPage(page: number, signal: AbortSignal) {
  const response = await fetch(`/api/products?page=${page}`, { signal });
  return (await response.json()) as ReturnType<typeof pageOf>;
}

export const layouts = {
  offers: { itemHeight: 140, paging: { infinite: true, controls: true } },
  arrivals: { direction: 'horizontal', itemWidth: 150, itemSpacing: 8, inset: 8 },
  all: { minItemWidth: 160, itemSpacing: 8, lineSpacing: 8, inset: 8 },
} as const;
