import type { LayoutEnvironment } from './types.js';

/** Returns a test of whether options have no objection against them. It reports each objection once. */
export function checkedOnce(): (objection: Error | undefined, env: LayoutEnvironment) => boolean {
  const reported = new Set<string>();
  return (objection, env) => {
    if (objection && !reported.has(objection.message)) {
      reported.add(objection.message);
      env.report(objection);
    }
    return !objection;
  };
}
