import { mkdtempSync, writeFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { bundle } from './bundle.js';
import { printTable } from './format.js';
import { cpuProfile, trace } from './instruments.js';
import { takeSample } from './sample.js';
import { phaseOf, selfTimesByEvent } from './trace-costs.js';

/** Sums `[name, ms]` pairs by name and prints the largest. */
function printCosts(title, costs, limit) {
  const totals = new Map();
  for (const [name, ms] of costs) totals.set(name, (totals.get(name) ?? 0) + ms);
  const total = [...totals.values()].reduce((sum, ms) => sum + ms, 0);

  console.log(`\n${title}: ${total.toFixed(1)} ms`);
  printTable(
    [...totals]
      .sort((a, b) => b[1] - a[1])
      .slice(0, limit)
      .map(([name, ms]) => [name, `${ms.toFixed(1)} ms`, `${Math.round((ms / total) * 100)}%`]),
  );
}

function selfTimesByFunction({ nodes, samples, timeDeltas }, sourceMap) {
  function describe({ functionName, url, lineNumber, columnNumber }) {
    const name = functionName || '(anonymous)';
    const entry = url === 'bundle.js' ? sourceMap.findEntry(lineNumber, columnNumber) : {};
    if (!entry.originalSource) return name;
    const file = entry.originalSource.replace(/^(\.\.\/)?(node_modules\/)?/, '');
    return `${name}  ${file}:${entry.originalLine + 1}`;
  }

  const names = new Map(nodes.map(({ id, callFrame }) => [id, describe(callFrame)]));
  return samples
    .map((id, index) => [names.get(id), (timeDeltas[index + 1] ?? 0) / 1000])
    .filter(([name]) => !['(idle)', '(program)'].includes(name));
}

/** Takes a trace and a CPU profile in separate samples, so that neither shows up in the other. */
export async function runProfile(browser, { suite, scenario, subject }) {
  const { code, map } = await bundle(suite, subject, { isReadable: true });
  const sample = suite.takeSample ?? takeSample;
  const traced = await sample(browser, code, scenario, trace);
  const { profile } = await sample(browser, code, scenario, cpuProfile);

  const directory = mkdtempSync(join(tmpdir(), `bench-${subject.id}-${scenario.id}-`));
  writeFileSync(join(directory, 'trace.json'), traced.trace);
  writeFileSync(join(directory, 'script.cpuprofile'), JSON.stringify(profile));
  writeFileSync(join(directory, 'bundle.js'), code);

  const events = selfTimesByEvent(JSON.parse(traced.trace));
  const functions = selfTimesByFunction(profile, new SourceMap(JSON.parse(map)));
  console.log(`\n${subject.label}: ${scenario.title}`);
  printCosts(
    'By phase, CPU time',
    events.map(([name, ms]) => [phaseOf(name), ms]),
  );
  printCosts('By trace event, own CPU time', events, 12);
  printCosts('By function, own wall time, with any layout it forces', functions, 25);
  console.log(`\nOpen the files in ${directory} in the Performance panel of DevTools.`);
}
