const PHASES = {
  style: /^(UpdateLayoutTree|ParseAuthorStyleSheet)$/,
  layout: /^(Layout|IntersectionObserverController::computeIntersections|HitTest)$/,
  paint: /^(PrePaint|Paint|PaintImage|Layerize|Commit|UpdateLayer|ScrollLayer)$/,
  'garbage collection': /GC/,
  script:
    /^(FunctionCall|EvaluateScript|EventDispatch|FireAnimationFrame|TimerFire|Run(Microtasks|PostTaskCallback)|v8\.)/i,
};

export const phaseOf = (name) =>
  Object.keys(PHASES).find((phase) => PHASES[phase].test(name)) ?? 'other';

/** CPU milliseconds of the page's main thread by event name, each less the events inside it. */
export function selfTimesByEvent({ traceEvents }) {
  // Chromium's own pages are in the trace too, but only the benchmark's posts tasks.
  const { pid, tid } =
    traceEvents.find(({ name }) => name === 'RunPostTaskCallback') ??
    traceEvents.find(({ name }) => name === 'FunctionCall' || name === 'RunMicrotasks');
  const events = traceEvents
    .filter((event) => event.pid === pid && event.tid === tid && event.ph === 'X')
    .sort((a, b) => a.ts - b.ts || b.dur - a.dur);

  const costs = [];
  const open = [];
  for (const event of events) {
    while (open.length > 0 && open.at(-1).ts + open.at(-1).dur <= event.ts) open.pop();
    const ms = (event.tdur ?? 0) / 1000;
    costs.push([event.name, ms]);
    if (open.length > 0) costs.push([open.at(-1).name, -ms]);
    open.push(event);
  }
  return costs;
}
