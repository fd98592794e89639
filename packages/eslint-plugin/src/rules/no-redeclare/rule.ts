import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';

import { coreRuleListeners } from '../../core-rule';
import { createRule } from '../../create-rule';

const { ClassDeclaration, FunctionDeclaration, TSEnumDeclaration } = AST_NODE_TYPES;
const { TSInterfaceDeclaration, TSModuleDeclaration } = AST_NODE_TYPES;

/** Each main declaration, and the kinds that add to it. */
const MERGES = [
  { main: ClassDeclaration, additions: [TSInterfaceDeclaration, TSModuleDeclaration] },
  { main: FunctionDeclaration, additions: [TSModuleDeclaration] },
  { main: TSEnumDeclaration, additions: [TSModuleDeclaration] },
];

interface Options {
  builtinGlobals?: boolean;
  ignoreDeclarationMerge?: boolean;
}

export default createRule<[Options], 'again' | 'global'>({
  name: 'no-redeclare',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow declaring a name twice in one scope',
      replaces: 'no-redeclare',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          builtinGlobals: {
            type: 'boolean',
            description:
              'Reports `var Object` at the top of a script. In a module that only shadows the global.',
          },
          ignoreDeclarationMerge: {
            type: 'boolean',
            description:
              'Allows interfaces and namespaces to add to each other or to a class, and namespaces to add to a function or an enum.',
          },
        },
      },
    ],
    defaultOptions: [{ builtinGlobals: true, ignoreDeclarationMerge: true }],
    messages: {
      again: '`{{name}}` is declared in this scope already. Rename or remove one of them.',
      global: '`{{name}}` is a built-in global already. Rename or remove this declaration.',
    },
  },
  create(context, [{ builtinGlobals, ignoreDeclarationMerge }]) {
    /** The declarations of a name that compete with each other: no overloads, and no additions. */
    function rivalsOf(name: TSESTree.Identifier): readonly TSESTree.Identifier[] {
      const variable = outermostVariableOf(context.sourceCode.getScope(name), name);
      const names = (variable?.identifiers ?? []).filter(
        (each) => each.parent.type !== AST_NODE_TYPES.TSDeclareFunction || each.parent.id !== each,
      );
      const merge = MERGES.find(({ main, additions }) =>
        names.every((each) => [main, ...additions].some((type) => isNameOf(type, each))),
      );
      if (!ignoreDeclarationMerge || !merge || names.length < 2) return names;
      const mains = names.filter((each) => isNameOf(merge.main, each));
      return mains.length > 1 ? mains : [];
    }

    return coreRuleListeners('no-redeclare', context, [{ builtinGlobals }], (report) => {
      const { node, loc = node.loc } = report;
      const isGlobal = report.messageId === 'redeclaredAsBuiltin';
      if (node.type === AST_NODE_TYPES.Identifier) {
        const position = rivalsOf(node).indexOf(node);
        if (position < (isGlobal ? 0 : 1)) return;
      }
      const messageId = isGlobal ? 'global' : 'again';
      context.report({ loc, messageId, data: { name: report.data?.id } });
    });
  },
});

function isNameOf(type: AST_NODE_TYPES, name: TSESTree.Identifier): boolean {
  const { parent } = name;
  return parent.type === type && 'id' in parent && parent.id === name;
}

/** The name of a class declares a second variable inside the class. */
function outermostVariableOf(
  scope: TSESLint.Scope.Scope,
  name: TSESTree.Identifier,
): TSESLint.Scope.Variable | undefined {
  const outer = scope.upper ? outermostVariableOf(scope.upper, name) : undefined;
  const own = scope.set.get(name.name);
  return outer ?? (own?.identifiers.includes(name) ? own : undefined);
}
