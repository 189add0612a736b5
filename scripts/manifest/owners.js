import { featureTags, viewSymbol } from './features.js';
import { membersOf } from './members.js';

const HEAD = `// "npm run manifest" generates this file from the types and comments under features/.
// An element's attributes are fixed when it is defined, and a missing import must be named.

/** \`others\` are slots, layout options, methods of the builder, and children. */
export type NameKind = 'flags' | 'attributes' | 'properties' | 'readonly' | 'methods' | 'others';
`;

function kindOf({ kind, readonly, attribute, type }) {
  if (kind === 'method') return 'methods';
  if (readonly) return 'readonly';
  if (!attribute) return 'properties';
  return type.text === 'boolean' ? 'flags' : 'attributes';
}

/** The text of src/core/owners.ts. */
export function ownersSource() {
  const names = [
    ...membersOf(viewSymbol()).map((member) => [member.feature, kindOf(member), member.name]),
    ...featureTags('uses').map(({ feature, text }) => [feature, 'others', text]),
    ...featureTags('slot').map(({ feature, text }) => [
      feature,
      'others',
      `slot=${text.split(' ')[0]}`,
    ]),
  ];
  const owners = {};
  for (const [feature, kind, name] of names.filter(([feature]) => feature).sort()) {
    ((owners[feature] ??= {})[kind] ??= []).push(name);
  }
  const type = 'Record<string, Partial<Record<NameKind, string[]>>>';
  return `${HEAD}\nexport const OWNERS: ${type} = ${JSON.stringify(owners)};`;
}
