import { parse, walk } from 'css-tree';
import { childrenOf, isKnown } from './compat.js';

/** MDN files a function at the top of its types, or under the type that it returns. */
const TYPES = ['css.types', ...childrenOf('css.types').map((type) => `css.types.${type}`)];

/** The units that MDN lists as a family. */
const UNITS = [
  [/^cq/, 'container_query_length_units'],
  [/^dv/, 'viewport_percentage_units_dynamic'],
  [/^lv/, 'viewport_percentage_units_large'],
  [/^sv/, 'viewport_percentage_units_small'],
];

const isFlexOrGrid = (block) =>
  block.children.some(
    ({ property, value }) =>
      property === 'display' && value.children.some(({ name }) => /flex|grid/.test(name)),
  );

/** The names that MDN might have for a node, the likeliest first. */
function candidates(node, { declaration, atrule, block, rule, atrulePrelude }) {
  const name = typeof node.name === 'string' ? node.name.toLowerCase() : '';
  const property = `css.properties.${(declaration ?? node).property}`;
  switch (node.type) {
    case 'Atrule':
      return [`css.at-rules.${name}`];
    case 'Feature':
      return [`css.at-rules.${atrule.name}.${name}`];
    case 'FeatureRange':
      return [`css.at-rules.${atrule.name}.range_syntax`];
    case 'Rule':
      return rule ? ['css.selectors.nesting'] : [];
    case 'PseudoClassSelector':
    case 'PseudoElementSelector':
      return [`css.selectors.${name}`];
    case 'Nth':
      return node.selector ? ['css.selectors.nth-child.of_syntax'] : [];
    case 'Declaration':
      // This came to blocks years after flex and grid.
      return node.property === 'align-content' && !atrulePrelude && !isFlexOrGrid(block)
        ? [`${property}.context_block`]
        : [property];
    case 'Identifier':
      return [property, 'css.types.global_keywords', 'css.types.color.system-color'].map(
        (path) => `${path}.${name}`,
      );
    case 'Function':
      if (node.children.first?.name === 'from') return [`css.types.color.${name}.relative_syntax`];
      return [property, ...TYPES].map((path) => `${path}.${name}`);
    case 'Dimension': {
      const family = UNITS.find(([pattern]) => pattern.test(node.unit))?.[1];
      return [`css.types.length.${family ?? node.unit}`];
    }
    default:
      return [];
  }
}

/** Whether the block applies only if every test passes. */
function demandsAll(prelude) {
  let demands = true;
  walk(prelude, (node) => {
    if (node.type === 'Condition' && node.children.some(({ name }) => /^(not|or)$/.test(name))) {
      demands = false;
    }
  });
  return demands;
}

/** The features in a style sheet, each with its offset, but for those that `@supports` tests first. */
export function cssFeatures(text, onUnreadable) {
  const sheet = parse(text, { positions: true, parseCustomProperty: true });
  const found = [];
  const guards = [];
  walk(sheet, {
    enter(node) {
      // The parser leaves the names in ::part() raw too.
      const isRaw = node.type === 'Raw' && this.function?.type !== 'PseudoElementSelector';
      if (isRaw && node.value.trim()) onUnreadable(node.loc.start.offset);
      const feature = candidates(node, this).find(isKnown);
      if (node.type === 'Atrule' && node.name === 'supports') {
        guards.push({ tested: [], holds: demandsAll(node.prelude) });
      } else if (this.atrulePrelude && this.atrule.name === 'supports') {
        guards.at(-1).tested.push(feature);
      } else if (
        feature &&
        !guards.some(({ tested, holds }) => holds && tested.includes(feature))
      ) {
        found.push({ feature, offset: node.loc.start.offset });
      }
    },
    leave(node) {
      if (node.type === 'Atrule' && node.name === 'supports') guards.pop();
    },
  });
  return found;
}
