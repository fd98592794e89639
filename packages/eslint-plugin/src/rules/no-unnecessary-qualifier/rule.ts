import { getTypes, type Meaning, type TypeSymbol } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import {
  excerpt,
  fixOrSuggest,
  isInTypeQuery,
  isWithin,
  outermostWrapper,
  wouldLoseComments,
  writeOf,
} from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';

type Qualified = TSESTree.MemberExpression | TSESTree.TSQualifiedName;

/** A member can have such a name, but it cannot stand alone. */
const RESERVED_WORDS = new Set(
  `arguments await break case catch class const continue debugger default delete do else enum eval
  export extends false finally for function if implements import in instanceof interface let new null
  package private protected public return static super switch this throw true try typeof undefined
  var void while with yield`.split(/\s+/),
);

export default createRule({
  name: 'no-unnecessary-qualifier',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow naming a namespace or an enum from inside itself',
      requiresTypeChecking: true,
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [],
    messages: {
      unnecessary:
        'This code is inside `{{qualifier}}`, where `{{name}}` alone means the same. Remove the qualifier.',
      remove: 'Remove the qualifier.',
    },
  },
  create(context) {
    const { sourceCode } = context;
    const types = getTypes(context);
    const containers: TSESTree.Node[] = [];
    /** In `A.B.name`, one report covers both `A` and `A.B`. */
    let reported: TSESTree.Node | undefined;

    function isAround(node: TSESTree.Node, container: TypeSymbol): boolean {
      return (
        (container.is('Module') || container.is('Enum')) &&
        container.declarations.some(
          (each) => each.fileName === types.fileName && isWithin(node, each),
        )
      );
    }

    function isInScope(node: Qualified, name: string, member: TypeSymbol): boolean {
      // A compiler that sees one file at a time cannot find what another adds to the namespace.
      const { isolatedModules, verbatimModuleSyntax } = types.settings;
      const isHidden =
        (isolatedModules || verbatimModuleSyntax) &&
        member.declarations.every(({ fileName }) => fileName !== types.fileName);
      return !isHidden && types.resolveName(name, meaningOf(node), node)?.resolved === member;
    }

    function check(node: Qualified, qualifier: TSESTree.Node, id: TSESTree.Node): void {
      if (containers.length === 0 || (reported && isWithin(node, reported))) return;
      if (id.type !== AST_NODE_TYPES.Identifier || !isDottedName(qualifier)) return;
      if (RESERVED_WORDS.has(id.name) || needsDot(node)) return;
      const container = types.symbolOf(qualifier);
      if (!container || !isAround(node, container.resolved)) return;
      const member = types.symbolOf(id)?.resolved;
      if (!member || !isInScope(node, id.name, member)) return;
      const receiver = isCalled(node) ? receiverUseOf(member) : 'unused';
      if (receiver === 'used') return;

      reported = qualifier;
      // An alias could be left unused.
      const isSafe = receiver === 'unused' && !types.symbolOf(rootOf(qualifier))?.is('Alias');
      context.report({
        node: qualifier,
        messageId: 'unnecessary',
        data: { qualifier: excerpt(sourceCode, qualifier), name: id.name },
        ...fixOrSuggest(isSafe, {
          messageId: 'remove',
          fix: wouldLoseComments(sourceCode, node)
            ? null
            : (fixer) => fixer.replaceText(node, id.name),
        }),
      });
    }

    return {
      TSEnumDeclaration: (node) => containers.push(node),
      'TSEnumDeclaration:exit': () => containers.pop(),
      TSModuleBlock: (node) => containers.push(node),
      'TSModuleBlock:exit': () => containers.pop(),
      MemberExpression(node) {
        if (!node.computed) check(node, node.object, node.property);
      },
      TSQualifiedName(node) {
        check(node, node.left, node.right);
      },
    };
  },
});

function rootOf(node: TSESTree.Node): TSESTree.Node {
  if (node.type === AST_NODE_TYPES.TSQualifiedName) return rootOf(node.left);
  return node.type === AST_NODE_TYPES.MemberExpression && !node.computed
    ? rootOf(node.object)
    : node;
}

function isDottedName(node: TSESTree.Node): boolean {
  return rootOf(node).type === AST_NODE_TYPES.Identifier;
}

/** The user of the whole name: of `A.B.c`, for its part `A.B`. */
function userOf(node: Qualified): TSESTree.Node {
  const { parent } = node;
  const goesOn =
    parent.type === AST_NODE_TYPES.TSQualifiedName ||
    (parent.type === AST_NODE_TYPES.MemberExpression && parent.object === node);
  return goesOn ? userOf(parent) : parent;
}

function meaningOf(node: Qualified): Meaning {
  const user = userOf(node);
  const isType =
    node.type === AST_NODE_TYPES.TSQualifiedName
      ? !isInTypeQuery(node)
      : user.type === AST_NODE_TYPES.TSClassImplements ||
        user.type === AST_NODE_TYPES.TSInterfaceHeritage;
  if (!isType) return 'Value';
  return user === node.parent ? 'Type' : 'Namespace';
}

/** `import a = A.b`, `delete A.b`, and a name that is no reference at all. */
function needsDot(node: Qualified): boolean {
  const { type } = userOf(node);
  return (
    node.parent.type === AST_NODE_TYPES.TSImportEqualsDeclaration ||
    type === AST_NODE_TYPES.TSImportType ||
    type === AST_NODE_TYPES.TSModuleDeclaration ||
    writeOf(node)?.type === AST_NODE_TYPES.UnaryExpression
  );
}

function isCalled(node: TSESTree.Node): boolean {
  const callee = outermostWrapper(node);
  const { parent } = callee;
  return parent?.type === AST_NODE_TYPES.CallExpression
    ? parent.callee === callee
    : parent?.type === AST_NODE_TYPES.TaggedTemplateExpression;
}

/** `A.run()` passes `A` as `this`, and `run()` does not. */
function receiverUseOf({ declarations }: TypeSymbol): 'unknown' | 'unused' | 'used' {
  const bodies = declarations.flatMap(
    (each) => (each.child('initializer') ?? each).child('body') ?? [],
  );
  if (bodies.length === 0) return 'unknown';
  return bodies.some(({ text }) => /\bthis\b/.test(text)) ? 'used' : 'unused';
}
