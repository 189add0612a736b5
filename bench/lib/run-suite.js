import { bundle } from './bundle.js';
import { cpuTime, heldHeap } from './instruments.js';
import { subjectsFor } from './options.js';
import { takeSample } from './sample.js';

function showProgress(text) {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}

const rotated = (list, by) => list.map((_, index) => list[(index + by) % list.length]);

/** Returns `results[scenario][subject] = {samples, failure?}`. */
export async function runSuite(browser, suite, runs) {
  const bundles = new Map();
  for (const subject of suite.subjects) bundles.set(subject, await bundle(suite, subject));
  const results = {};

  async function sampleEach(scenario, instrument, run) {
    // Subjects take turns, and turns to go first, so that a slow minute falls on all alike.
    for (const subject of rotated(subjectsFor(suite, scenario), run)) {
      const result = ((results[scenario.id] ??= {})[subject.id] ??= { samples: [] });
      if (result.failure) continue;
      showProgress(`run ${run + 1}: ${scenario.id}, ${subject.label}`);
      try {
        result.samples.push(
          await (suite.takeSample ?? takeSample)(
            browser,
            bundles.get(subject).code,
            scenario,
            instrument,
          ),
        );
      } catch (error) {
        result.failure = error.message.split('\n')[0];
      }
    }
  }

  for (let run = 0; run < runs; run++) {
    for (const scenario of suite.scenarios) await sampleEach(scenario, cpuTime, run);
  }
  for (const check of suite.checks) await sampleEach(check, heldHeap, 0);
  showProgress('');
  return results;
}
