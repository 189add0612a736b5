export const WINDOW_SIZE = { width: 1000, height: 900 };

const ENGINES = ['chromium', 'firefox', 'webkit'];

/**
 * An engine is `{name, launcher, commands}`. Each command takes the test session and a payload,
 * and an engine has only those that its driver can carry out.
 */
export async function loadEngine(requested = '') {
  // Desktops and editors set BROWSER too, to the path of a program that opens links.
  const name = /^\w+$/.test(requested) ? requested : 'chromium';
  if (!ENGINES.includes(name)) {
    throw new Error(`BROWSER is "${name}". Set it to one of: ${ENGINES.join(', ')}.`);
  }
  const { createEngine } = await import(`./${name}.js`);
  return { name, ...(await createEngine()) };
}
