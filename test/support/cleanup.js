let cleanups = [];

afterEach(() => {
  for (const cleanup of cleanups) cleanup();
  cleanups = [];
});

export function afterTest(cleanup) {
  cleanups.push(cleanup);
}
