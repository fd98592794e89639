import {
  AST_NODE_TYPES,
  ASTUtils,
  type TSESLint,
  type TSESTree,
} from '@veritype/type-utils/eslint';
import { isDeclarationFile } from '@veritype/type-utils/syntax';

import { coreRuleReports } from '../../core-rule';
import { createRule } from '../../create-rule';
import {
  isAugmentation,
  isDeclaredGlobal,
  isInInitializingCallback,
  isOwnName,
  isSignatureParameter,
  isStaticTwin,
  isValue,
} from './exceptions';

type Variable = TSESLint.Scope.Variable;

const FUNCTIONS = [AST_NODE_TYPES.FunctionDeclaration];
const TYPES = [AST_NODE_TYPES.TSInterfaceDeclaration, AST_NODE_TYPES.TSTypeAliasDeclaration];

/** The declarations that count as shadowed even by a name which comes before them. */
const HOISTED = {
  functions: FUNCTIONS,
  'functions-and-types': [...FUNCTIONS, ...TYPES],
  never: [],
  types: TYPES,
};

interface Options {
  allow?: readonly string[];
  builtinGlobals?: boolean;
  hoist?: keyof typeof HOISTED | 'all';
  ignoreFunctionTypeParameterNameValueShadow?: boolean;
  ignoreOnInitialization?: boolean;
  ignoreTypeValueShadow?: boolean;
}

export default createRule<[Options], 'shadows' | 'shadowsGlobal'>({
  name: 'no-shadow',
  meta: {
    type: 'suggestion',
    docs: {
      description: 'Disallow a declaration that hides one of an outer scope',
      replaces: 'no-shadow',
    },
    schema: [
      {
        type: 'object',
        additionalProperties: false,
        properties: {
          allow: {
            type: 'array',
            items: { type: 'string' },
            description: 'Names that may shadow.',
          },
          builtinGlobals: {
            type: 'boolean',
            description: 'Reports a name that hides a global: `function f(Object) {}`.',
          },
          hoist: {
            type: 'string',
            enum: ['all', 'functions', 'functions-and-types', 'never', 'types'],
            description:
              "Which outer declarations count when they come later in the file: `'all'`, `'functions'`, `'types'`, `'functions-and-types'` or `'never'`.",
          },
          ignoreFunctionTypeParameterNameValueShadow: {
            type: 'boolean',
            description:
              'Allows a parameter of a signature without a body to be named like a value.',
          },
          ignoreOnInitialization: {
            type: 'boolean',
            description:
              'Allow a callback to reuse the name of the variable that it initializes, as in `const user = users.find((user) => user.isAdmin)`.',
          },
          ignoreTypeValueShadow: {
            type: 'boolean',
            description:
              'Allows a type and a value to share a name: `type id = string; function f(id) {}`.',
          },
        },
      },
    ],
    defaultOptions: [
      {
        allow: [],
        builtinGlobals: false,
        hoist: 'functions-and-types',
        ignoreFunctionTypeParameterNameValueShadow: true,
        ignoreOnInitialization: false,
        ignoreTypeValueShadow: true,
      },
    ],
    messages: {
      shadows: '`{{name}}` hides the `{{name}}` that line {{line}} declares. Rename one of them.',
      shadowsGlobal: '`{{name}}` hides the global of that name. Rename it.',
    },
  },
  create(context, [options]) {
    const { allow = [], builtinGlobals, hoist = 'functions-and-types' } = options;
    const reportsOf = coreRuleReports('no-shadow', context, [
      { allow: [], builtinGlobals, hoist: 'all' },
    ]);

    function isDeclaredTooLate(name: TSESTree.Node, { defs: [outer] }: Variable): boolean {
      if (hoist === 'all' || !outer || outer.name.range[0] < name.range[0]) return false;
      return !HOISTED[hoist].some((type) => type === outer.node.type);
    }

    function isAllowed(name: TSESTree.Node, inner: Variable, outer: Variable): boolean {
      return (
        inner.name === 'this' ||
        allow.includes(inner.name) ||
        isDeclaredTooLate(name, outer) ||
        isOwnName(inner, outer) ||
        isStaticTwin(inner, outer) ||
        isAugmentation(inner, outer) ||
        (isDeclarationFile(context.filename) && isDeclaredGlobal(inner)) ||
        (options.ignoreTypeValueShadow === true && isValue(inner) !== isValue(outer)) ||
        (options.ignoreOnInitialization === true && isInInitializingCallback(inner, outer)) ||
        (options.ignoreFunctionTypeParameterNameValueShadow === true &&
          isSignatureParameter(inner) &&
          outer.defs[0]?.isVariableDefinition !== false)
      );
    }

    function check(name: TSESTree.Identifier, inner: Variable): void {
      const { upper } = inner.scope;
      const outer = upper && ASTUtils.findVariable(upper, inner.name);
      if (!outer || isAllowed(name, inner, outer)) return;
      const line = outer.identifiers[0]?.loc.start.line;
      const data = { name: inner.name, line };
      if (line !== undefined) context.report({ node: name, messageId: 'shadows', data });
      else if (builtinGlobals) context.report({ node: name, messageId: 'shadowsGlobal', data });
    }

    return {
      'Program:exit'(program) {
        const found = new Set(reportsOf(program, 'Program:exit').map(({ node }) => node));
        for (const { variables } of context.sourceCode.scopeManager?.scopes ?? []) {
          for (const variable of variables) {
            const [name] = variable.identifiers;
            if (name && (found.delete(name) || dependsOnVersion(name))) check(name, variable);
          }
        }
      },
    };
  },
});

/** The versions of ESLint each pass over some of these names. */
function dependsOnVersion(name: TSESTree.Identifier): boolean {
  const { parent } = name;
  const isNamedExpression =
    parent.type === AST_NODE_TYPES.ClassExpression ||
    parent.type === AST_NODE_TYPES.FunctionExpression;
  return isNamedExpression ? parent.id === name : parent.type === AST_NODE_TYPES.TSTypeParameter;
}
