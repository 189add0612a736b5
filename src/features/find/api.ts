/** @csspart left-out - Says, in print, how many items are not printed. */
export interface FindApi {
  /**
   * How many items the browser's find reaches. The default is 50,000.
   * @attr find-limit
   */
  findLimit: number;
  /**
   * How many items are printed. The default is 2,000.
   * @attr print-limit
   */
  printLimit: number;
}

declare module '../../core/api.js' {
  interface CollectionController extends FindApi {}

  interface Labels {
    /** Printed after the last item, if there are more than `print-limit`. */
    leftOut(count: number): string;
  }
}
