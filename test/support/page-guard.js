// Loaded before Mocha in every test page. Whatever would reach a user's error tracker fails the
// test that is running.
import { executeServerCommand } from '@web/test-runner-commands';

// Kept aside, because a test may replace these to watch for idle work.
const { requestAnimationFrame, setTimeout } = window;
const problems = [];

function record(event, cause) {
  // Mocha's own handler would abandon the rest of the file.
  event.stopImmediatePropagation();
  const problem = new Error(`Window "${event.type}" event: ${cause?.message ?? cause}`);
  if (cause?.stack) problem.stack = cause.stack;
  problems.push(problem);
}

window.addEventListener('error', (event) => record(event, event.error ?? event.message));
window.addEventListener('unhandledrejection', (event) => record(event, event.reason));

/** Waits out a frame first: that is when a ResizeObserver loop is reported. */
async function takeProblem() {
  await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const [first, ...others] = problems.splice(0);
  if (others.length > 0) first.message += ` (and ${others.length} more)`;
  return first;
}

window.__WTR_CONFIG__.testFrameworkConfig.rootHooks = {
  async beforeAll() {
    await executeServerCommand('prepare-page');
  },
  async afterEach() {
    const problem = await takeProblem();
    // Unlike a throw, this fails the test and lets the others run.
    if (problem) this.test.error(problem);
  },
  async afterAll() {
    const problem = await takeProblem();
    if (problem) throw problem;
  },
};
