/**
 * @csspart index-bar - The strip of section titles.
 * @csspart index-title - A title in the index bar.
 * @csspart index-dot - Stands for the titles that the index bar has no room for.
 * @csspart index-bubble - Shows the chosen title beside the index bar.
 * @cssproperty --ss-index-bar-size - Set by the view: how thick the index bar is, for cells to keep clear of it.
 */
export interface IndexBarApi {
  /**
   * Shows each section's `indexTitle` in a strip along the edge, to tap or scrub.
   * @attr index-bar
   */
  indexBar: boolean;
}

declare module '../../core/api.js' {
  interface CollectionController extends IndexBarApi {}

  interface Labels {
    /** The name of the index bar. */
    indexBar: string;
  }
}
