export type Fetcher = (url: string, init: { signal: AbortSignal }) => Promise<Response>;

/** @uses children */
export interface HtmlApi {
  /**
   * A URL that gives the items as JSON.
   * @attr src
   */
  src: string | undefined;
  /**
   * Where the array is in the JSON of `src`, such as `data.results`.
   * @attr items-path
   */
  itemsPath: string | undefined;
  /**
   * Where the next page's URL is in the JSON of `src`.
   * @attr next-path
   */
  nextPath: string | undefined;
  /**
   * Where the value for `{cursor}` in `src` is, in the JSON of the page before.
   * @attr cursor-path
   */
  cursorPath: string | undefined;
  /**
   * Where the JSON of `src` says whether there is a next page.
   * @attr has-next-path
   */
  hasNextPath: string | undefined;
  /**
   * What `{page}` in `src` is for the first page. The default is 1.
   * @attr first-page
   */
  firstPage: number;
  /** Used in place of `fetch` for `src`. */
  fetcher: Fetcher | undefined;
}

declare module '../../core/api.js' {
  interface CollectionController extends HtmlApi {}
}
