/**
 * Gives the runner its three steps. A script sets up its data, untimed, and returns `run`, which is
 * timed, and `verify`, which throws if the screen is wrong and may return figures to report.
 */
export function expose(scripts, subject) {
  let sample;
  let windowErrors = 0;
  window.addEventListener('error', () => (windowErrors += 1));
  window.addEventListener('unhandledrejection', () => (windowErrors += 1));

  window.bench = {
    async prepare(script, parameters) {
      sample = await scripts[script](subject, parameters);
    },
    async run() {
      // In a task of the page, where a trace counts it as script.
      await window.scheduler.postTask(() => sample.run());
    },
    async verify() {
      return { ...(await sample.verify()), windowErrors };
    },
  };
}
