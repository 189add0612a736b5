const ENGINE = /\/src\/(core|viewport|layout)\//;

/** A feature asks the engine for what it wants. It may set fields only on its own objects. */
export const noEngineWrites = {
  meta: { messages: { write: '"{{name}}" is a field of the engine. Make a request instead.' } },
  create(context) {
    const { program, esTreeNodeToTSNodeMap: nodes } = context.sourceCode.parserServices;
    const checker = program.getTypeChecker();

    function check(target) {
      if (target.type !== 'MemberExpression' || target.object.type === 'ThisExpression') return;
      const symbol = checker.getSymbolAtLocation(nodes.get(target.property));
      // The interfaces that are there to be filled in, such as `Wishes`, have no class.
      const isField = ({ parent }) =>
        ENGINE.test(parent.getSourceFile().fileName) && checker.getTypeAtLocation(parent).isClass();
      if (symbol?.declarations?.some(isField)) {
        context.report({ node: target, messageId: 'write', data: { name: symbol.name } });
      }
    }
    return {
      AssignmentExpression: ({ left }) => check(left),
      UpdateExpression: ({ argument }) => check(argument),
    };
  },
};
