import { toViewModel } from './normalize.js';
import type { CellInfo, ViewModelInput } from './types.js';

/** A readable text of a model that is the same for equal models, for snapshot tests. */
export function describe(viewModel: ViewModelInput): string {
  const { sections, page, hasNext } = toViewModel(viewModel);
  const lines = [`page ${page}${hasNext ? ', has next' : ''}`];
  for (const { id, layout, collapsed, background, header, items, footer } of sections) {
    lines.push(
      `section${field('id', id)}${field('layout', layout)}${collapsed ? ' collapsed' : ''}`,
    );
    if (background) lines.push(describeInfo('background', background));
    if (header) lines.push(describeInfo('header', header));
    items.forEach((item, index) => lines.push(describeInfo(index, item)));
    if (footer) lines.push(describeInfo('footer', footer));
  }
  return lines.join('\n');
}

function describeInfo(label: string | number, { cell, id, variant, data }: CellInfo): string {
  const name = typeof cell === 'string' ? cell : cell.name || '(anonymous)';
  return `  ${label}: ${name}${field('id', id)}${field('variant', variant)} ${print(data)}`;
}

function field(name: string, value: unknown): string {
  return value === undefined ? '' : ` ${name}=${print(value)}`;
}

function print(value: unknown, ancestors: unknown[] = []): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return '[function]';
  if (typeof value !== 'object' || !value) return String(value);
  if (ancestors.includes(value)) return '[circular]';
  const printChild = (child: unknown): string => print(child, [...ancestors, value]);
  const object = value as Record<string, unknown>;
  // Dates and URLs have no keys of their own to tell them apart.
  if (typeof object.toJSON === 'function') return printChild((value as Date).toJSON());
  if (Symbol.iterator in value) {
    return `[${Array.from(value as Iterable<unknown>, printChild).join(', ')}]`;
  }
  const keys = Object.keys(object).sort();
  const printKey = (key: string): string => (/^\w+$/.test(key) ? key : print(key));
  return `{${keys.map((key) => `${printKey(key)}: ${printChild(object[key])}`).join(', ')}}`;
}
