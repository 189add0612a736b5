import { callNow, type BuilderTools } from './builder.js';
import { checkObject, copyList } from './checks.js';
import { isObject, message, refuse, show, warn } from './errors.js';

/** The builder's `units`. A unit that fails adds nothing, and the rest go on. */
export function units(
  tools: BuilderTools,
  list: Iterable<unknown>,
  options: { type: string; adaptors: Record<string, unknown> },
): void {
  checkObject(options, 'units: options');
  const { type: field, adaptors } = options;
  if (typeof field !== 'string') refuse('units: type', 'a property name', field);
  checkObject(adaptors, 'units: adaptors');
  const unknownTypes = new Set<unknown>();
  for (const [index, unit] of copyList(list, 'units: the list').entries()) {
    const type = isObject(unit) ? unit[field] : undefined;
    const takeBack = tools.checkpoint();
    try {
      checkObject(unit, 'a unit');
      if (typeof type !== 'string' && typeof type !== 'number') {
        refuse(`a unit's ${show(field)}`, 'a string', type);
      }
      if (Object.hasOwn(adaptors, type)) {
        callNow(adaptors[type], 'an adaptor', unit);
      } else if (!unknownTypes.has(type)) {
        unknownTypes.add(type);
        warn(`units of type ${show(type)} are skipped. Add an adaptor to show them.`);
      }
    } catch (cause) {
      takeBack();
      const reason = cause instanceof Error ? cause.message : show(cause);
      const text = `unit ${index} of type ${show(type)} was skipped: ${reason}`;
      tools.onError(new Error(message(text.replace(message(''), '')), { cause }));
    }
  }
}
