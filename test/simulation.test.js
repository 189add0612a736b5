import fc from 'fast-check';
import { actions, Simulation, stepOf, StickySimulation } from './support/simulation.js';

function runRandomSteps(start, numRuns) {
  const steps = fc.array(stepOf(actions), { minLength: 30, maxLength: 40 });
  const property = fc.asyncProperty(steps, async (sequence) => {
    const simulation = await start();
    try {
      await simulation.check();
      for (const step of sequence) {
        await actions[step.action](simulation, step);
        if (!step.isBatched) await simulation.check();
      }
    } finally {
      simulation.view.parentElement.replaceChildren();
    }
  });
  return fc.assert(property, {
    seed: 20_261_220,
    numRuns,
    endOnFailure: true,
    includeErrorInReport: true,
  });
}

describe('random edits, scrolls and resizes', function () {
  this.timeout(90_000);

  for (const measured of [false, true]) {
    const sizes = `${measured ? 'measured' : 'declared'} sizes`;

    it(`leave on screen what a plain array holds (${sizes})`, () =>
      runRandomSteps(() => Simulation.start({ measured }), 20));

    it(`leave the right header stuck at the start (${sizes})`, () =>
      runRandomSteps(() => StickySimulation.start({ measured }), 10));
  }
});
