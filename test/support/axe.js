import { expect } from '@open-wc/testing';
import 'axe-core/axe.min.js';

export async function expectAccessible(element) {
  const { violations } = await window.axe.run(element);
  expect(
    violations.map(({ id, nodes }) => `${id}: ${nodes[0].failureSummary} ${nodes[0].html}`),
  ).to.eql([]);
}
