const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);

/** Ends the output with one plain line: `N passed, N failed`. */
export function totalsReporter() {
  return {
    stop({ sessions }) {
      const totals = { passed: 0, failed: 0, skipped: 0 };
      for (const session of sessions) {
        const outcomes = testsOf(session.testResults).map((test) => {
          if (test.skipped) return 'skipped';
          return test.passed ? 'passed' : 'failed';
        });
        // A file can fail outside its tests: in an import, in a hook or by timing out.
        if (!session.passed && !outcomes.includes('failed')) outcomes.push('failed');
        for (const outcome of outcomes) totals[outcome] += 1;
      }

      process.once('exit', () => {
        if (totals.skipped > 0) process.stdout.write(`${totals.skipped} skipped\n`);
        process.stdout.write(`${totals.passed} passed, ${totals.failed} failed\n`);
      });
    },
  };
}
