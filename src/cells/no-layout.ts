/**
 * Whether this is a DOM for unit tests, which lays nothing out. A hidden frame has no sizes
 * either, so only the name of the DOM can tell the two apart.
 */
export const HAS_NO_LAYOUT: boolean =
  typeof window !== 'undefined' &&
  ('happyDOM' in window || /\b(jsdom|HappyDOM)\//.test(window.navigator?.userAgent));

/** How many items of each section show there, unless `initial-count` says otherwise. */
export const DEFAULT_INITIAL_COUNT = 20;

// Test runners load the development build of Lit, whose notice would be in every test's output.
if (HAS_NO_LAYOUT) {
  ((globalThis as { litIssuedWarnings?: Set<string> }).litIssuedWarnings ??= new Set()).add(
    'dev-mode',
  );
}
