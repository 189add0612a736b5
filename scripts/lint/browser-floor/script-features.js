import { isKnown } from './compat.js';
import { globalFeature, memberFeature } from './platform-members.js';

const keyOf = (key, computed) => (computed || key.type === 'Literal' ? key.value : key.name);

/** ESLint visitors that call `use(feature, node)` for each built-in and DOM API in a file. */
export function scriptVisitors(sourceCode, use) {
  const { program, getTypeAtLocation: typeOf } = sourceCode.parserServices;
  const checker = program.getTypeChecker();

  const member = (object, name) =>
    typeof name === 'string' ? memberFeature(typeOf(object), name, checker) : undefined;

  function useMember(object, name, node, args) {
    const feature = member(object, name);
    if (feature) useWithOptions(feature, node, args);
  }

  function useWithOptions(feature, node, args = []) {
    use(feature, node);
    const name = feature.split('.').at(-1);
    for (const option of args.flatMap((argument) => argument.properties ?? [])) {
      if (!option.key) continue;
      const key = keyOf(option.key, option.computed);
      // A constructor's options are one level down, under its name again.
      const known = [feature, `${feature}.${name}`]
        .flatMap((path) => [`${path}.options_${key}_parameter`, `${path}.${key}_option`])
        .find(isKnown);
      if (known) use(known, option);
    }
  }

  const argumentsOf = (node) => (node.parent.callee === node ? node.parent.arguments : []);

  return {
    Program() {
      const { through, variables } = sourceCode.scopeManager.globalScope;
      const builtIn = variables.filter(({ defs }) => !defs.length);
      for (const reference of [...through, ...builtIn.flatMap((each) => each.references)]) {
        const { identifier, isValueReference } = reference;
        if (!isValueReference || identifier.parent.type === 'TSTypeQuery') continue;
        const feature = globalFeature(identifier.name);
        if (feature) useWithOptions(feature, identifier, argumentsOf(identifier));
      }
    },
    MemberExpression(node) {
      if (node.property.type === 'PrivateIdentifier') return;
      const name = keyOf(node.property, node.computed);
      const args = argumentsOf(node);
      useMember(node.object, name, node.property, args);
      const first = args[0]?.value;
      if (typeof first !== 'string') return;
      if (name === 'addEventListener') useMember(node.object, `${first}_event`, args[0]);
      if (name === 'setProperty') useMember(node.object, first, args[0]);
    },
    'ObjectPattern > Property'({ parent, key, computed }) {
      useMember(parent, keyOf(key, computed), key);
    },
  };
}
