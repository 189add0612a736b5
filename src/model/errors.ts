const LONGEST_SHOWN = 60;

export function message(text: string, tag = 'ss-collection-view'): string {
  return `<${tag}>: ${text}`;
}

export function warn(text: string, tag?: string): void {
  console.warn(message(text, tag));
}

/** A short description of any value. It never converts an object, as that could throw. */
export function show(value: unknown): string {
  if (typeof value === 'function') return 'a function';
  if (Array.isArray(value)) return 'an array';
  if (value instanceof Promise) return 'a promise';
  if (isObject(value)) return 'an object';
  const text = String(value);
  const short = text.length > LONGEST_SHOWN ? `${text.slice(0, LONGEST_SHOWN)}…` : text;
  return typeof value === 'string' ? JSON.stringify(short) : short;
}

/** Throws "`where` must be `expected`, not `value`." */
export function refuse(
  where: string,
  expected: string,
  value: unknown,
  Kind: ErrorConstructor = TypeError,
): never {
  throw new Kind(message(`${where} must be ${expected}, not ${show(value)}.`));
}

export function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
