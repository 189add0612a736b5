/** From now on, counts every timer and animation frame callback that runs. */
export function watchCallbacks() {
  const { setTimeout } = window;
  let calls = 0;

  for (const name of [
    'setTimeout',
    'setInterval',
    'requestAnimationFrame',
    'requestIdleCallback',
  ]) {
    const schedule = window[name];
    window[name] = (callback, ...rest) => {
      const counted = (...args) => {
        calls += 1;
        callback(...args);
      };
      return schedule(counted, ...rest);
    };
  }

  return {
    async countDuring(ms) {
      calls = 0;
      await new Promise((resolve) => setTimeout(resolve, ms));
      return calls;
    },
  };
}
