import fc from 'fast-check';
import { actions, Simulation, stepOf } from './support/simulation.js';

describe('random edits, scrolls and resizes', () => {
  for (const measured of [false, true]) {
    it(`leave on screen what a plain array holds (${measured ? 'measured' : 'declared'} sizes)`, async function () {
      this.timeout(90_000);
      const steps = fc.array(stepOf(actions), { minLength: 30, maxLength: 40 });
      const property = fc.asyncProperty(steps, async (sequence) => {
        const simulation = await Simulation.start({ measured });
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
      await fc.assert(property, {
        seed: 20_261_220,
        numRuns: 20,
        endOnFailure: true,
        includeErrorInReport: true,
      });
    });
  }
});
