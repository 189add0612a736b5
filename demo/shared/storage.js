/** The stored value, or `fallback` if there is none or the browser refuses storage. */
export function load(key, fallback) {
  try {
    return JSON.parse(localStorage.getItem(`meridian.${key}`)) ?? fallback;
  } catch {
    return fallback;
  }
}

export function save(key, value) {
  try {
    localStorage.setItem(`meridian.${key}`, JSON.stringify(value));
  } catch (error) {
    console.warn(`"${key}" could not be stored, so a reload will forget it.`, error);
  }
}
