/** The words that the view shows or speaks. */
export interface Labels {
  loading: string;
  /** Shown when the `error` slot is empty. */
  error: string;
  retry: string;
  /** Announced when a page has arrived. */
  loaded(count: number): string;
  carousel: string;
  slide: string;
  /** Names a slide and its dot. `position` counts from 1. */
  page(position: number, count: number): string;
  previous: string;
  next: string;
  play: string;
  pause: string;
  /** Names a list that has no header, in a view that has no `aria-label`. */
  items: string;
}

export const DEFAULT_LABELS: Labels = {
  loading: 'Loading',
  error: 'Could not load more.',
  retry: 'Retry',
  loaded: (count) => `${count} more loaded`,
  carousel: 'carousel',
  slide: 'slide',
  page: (position, count) => `${position} of ${count}`,
  previous: 'Previous slide',
  next: 'Next slide',
  play: 'Start automatic slide show',
  pause: 'Pause automatic slide show',
  items: 'Items',
};
