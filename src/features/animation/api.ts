/**
 * @cssproperty [--ss-animation-duration=300ms] - How long an animated update takes.
 */
export interface AnimationApi {
  /**
   * Animates every change of the model.
   * @attr animated
   */
  animated: boolean;
  /** Decides whether the changes made in this task are animated. Resolves when they are in place. */
  applySnapshot(options?: { animated?: boolean }): Promise<void>;
}

declare module '../../core/api.js' {
  interface CollectionController extends AnimationApi {}
}
