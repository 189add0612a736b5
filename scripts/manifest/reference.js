import { entries } from '../lib/package.js';

const ENTRIES_NOTE =
  'A name that is in a [feature](entries.md) says so. That page says which of them the root entry has.';

const code = (text) => (text ? `\`${text}\`` : '');

function table(title, headings, rows = []) {
  if (rows.length === 0) return [];
  const line = (cells) =>
    `| ${cells.map((cell) => (cell ?? '').replaceAll('|', '\\|')).join(' | ')} |`;
  const lines = [headings, headings.map(() => '---'), ...rows].map(line);
  return [`### ${title}`, lines.join('\n')];
}

function signature({ name, parameters, return: result }) {
  const list = parameters.map((it) => `${it.name}${it.optional ? '?' : ''}: ${it.type.text}`);
  const returned = result.type.text === 'void' ? '' : `: ${result.type.text}`;
  return code(`${name}(${list.join(', ')})${returned}`);
}

function elementSection(element, specifier) {
  const named = ({ name, description }) => [name ? code(name) : '(default)', description];
  const fields = element.members.filter(({ kind }) => kind === 'field');
  const methods = element.members.filter(({ kind }) => kind === 'method');
  return [
    `## \`<${element.tagName}>\``,
    element.description,
    `Defined by \`import '${specifier}'\`. Its class is \`${element.name}\`.`,
    ...(element.tagName === 'ss-collection-view' ? [ENTRIES_NOTE] : []),
    ...table(
      'Properties and attributes',
      ['Property', 'Attribute', 'Type', 'Description'],
      fields.map(({ name, attribute, type, readonly, description }) => [
        code(name) + (readonly ? ' (read-only)' : ''),
        code(attribute),
        code(type.text.replace(/ \| undefined$/, '')),
        description,
      ]),
    ),
    ...table(
      'Methods',
      ['Method', 'Description'],
      methods.map((it) => [signature(it), it.description]),
    ),
    ...table(
      'Events',
      ['Event', 'Detail', 'Description'],
      element.events?.map(({ name, type, description }) => [
        code(name),
        code(type?.text.replace(/^CustomEvent<(.*)>$/, '$1')),
        description,
      ]),
    ),
    ...table('Slots', ['Slot', 'Description'], element.slots?.map(named)),
    ...table('Parts', ['Part', 'Description'], element.cssParts?.map(named)),
    ...table(
      'CSS properties',
      ['Property', 'Default', 'Description'],
      element.cssProperties?.map((it) => [code(it.name), code(it.default), it.description]),
    ),
  ];
}

/** The text of docs/reference.md, from a custom elements manifest. */
export function referenceOf({ modules }) {
  const specifierOf = (module) => entries.find(({ path }) => path === module.path).specifier;
  const exportRow = ({ name, declaration: { module } }) => {
    const { declarations } = modules.find(({ path }) => path === module);
    const declaration = declarations.find((it) => it.name === name);
    return [declaration.parameters ? signature(declaration) : code(name), declaration.description];
  };
  return [
    '# Reference',
    '`npm run manifest` generates this page, and `custom-elements.json`, from the comments in `src/`. The types that it names are in the type declarations of the package.',
    ...modules.flatMap((module) =>
      module.declarations
        .filter(({ tagName }) => tagName)
        .flatMap((element) => elementSection(element, specifierOf(module))),
    ),
    '## Exports',
    ...modules.flatMap((module) =>
      table(
        code(specifierOf(module)),
        ['Export', 'Description'],
        module.exports.filter(({ kind }) => kind === 'js').map(exportRow),
      ),
    ),
  ].join('\n\n');
}
