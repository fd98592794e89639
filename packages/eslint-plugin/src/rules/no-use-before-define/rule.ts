import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import { DefinitionType, isInTypeQuery, isWithin } from '@veritype/type-utils/syntax';

import { coreRuleReports } from '../../core-rule';
import { createRule } from '../../create-rule';

type Reference = TSESLint.Scope.Reference;
type Definition = TSESLint.Scope.Variable['defs'][number];

const DEFAULTS = {
  allowNamedExports: false,
  classes: true,
  enums: true,
  functions: true,
  ignoreTypeReferences: true,
  typedefs: true,
  variables: true,
};

/** ESLint's rule finds every early use, and ours applies the options. */
const EVERY_USE = { ...DEFAULTS, ignoreTypeReferences: false };

/** The option for each kind of declaration that has no value until its line has run. */
const OPTION_OF_KIND: Readonly<Partial<Record<string, 'classes' | 'enums' | 'variables'>>> = {
  ClassName: 'classes',
  TSEnumName: 'enums',
  Variable: 'variables',
};

export default createRule<['nofunc' | Partial<typeof DEFAULTS>], 'beforeLine' | 'inOwnDefinition'>({
  name: 'no-use-before-define',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow the use of a name above its declaration',
      replaces: 'no-use-before-define',
    },
    schema: [
      {
        oneOf: [
          { type: 'string', enum: ['nofunc'], description: 'The same as `functions: false`.' },
          {
            type: 'object',
            additionalProperties: false,
            properties: {
              allowNamedExports: {
                type: 'boolean',
                description:
                  'Allow an early `export { a }`, as in `export { size }; const size = 1;`.',
              },
              classes: { type: 'boolean', description: 'Check uses of a class in functions.' },
              enums: { type: 'boolean', description: 'Check uses of an enum in functions.' },
              functions: {
                type: 'boolean',
                description: 'Check uses of a function. `false` allows `run(); function run() {}`.',
              },
              ignoreTypeReferences: {
                type: 'boolean',
                description: 'Allows every early use in a type.',
              },
              typedefs: {
                type: 'boolean',
                description:
                  'Check uses of aliases and interfaces. `false` allows an early use of an alias or an interface, even without `ignoreTypeReferences`.',
              },
              variables: {
                type: 'boolean',
                description:
                  'Check uses of a variable in functions. `false` allows an early use inside a function.',
              },
            },
          },
        ],
      },
    ],
    defaultOptions: [DEFAULTS],
    messages: {
      beforeLine:
        '`{{name}}` is used before line {{line}} declares it. Move the declaration above this use.',
      inOwnDefinition:
        '`{{name}}` is used in its own definition, before it has a value. Use it once it is defined.',
    },
  },
  create(context, [given]) {
    const options = given === 'nofunc' ? { ...DEFAULTS, functions: false } : given;
    const reportsOf = coreRuleReports('no-use-before-define', context, [EVERY_USE]);

    function isAllowed(reference: Reference, definition: Definition): boolean {
      const { identifier, from } = reference;
      if (identifier.parent.type === AST_NODE_TYPES.ExportSpecifier) {
        return options.allowNamedExports === true;
      }
      if (from.block.type === AST_NODE_TYPES.TSFunctionType) return true;
      if (isInOwnDecorator(identifier, definition)) return true;
      if (options.ignoreTypeReferences && isTypeUse(reference, definition)) return true;
      if (definition.type === DefinitionType.FunctionName) return !options.functions;
      if (definition.type === DefinitionType.Type) return !options.typedefs;
      const option = OPTION_OF_KIND[definition.type];
      return option !== undefined && !options[option] && isInOtherFunction(reference);
    }

    function check(reference: Reference): void {
      const { identifier, resolved } = reference;
      const definition = resolved?.defs[0];
      if (!definition || isAllowed(reference, definition)) return;
      const data = { name: identifier.name, line: definition.name.loc.start.line };
      if (identifier.range[0] < definition.name.range[0]) {
        context.report({ node: identifier, messageId: 'beforeLine', data });
      } else if (!isTypeUse(reference, definition) && !isInCalledFunction(reference)) {
        context.report({ node: identifier, messageId: 'inOwnDefinition', data });
      }
    }

    return {
      Program(program) {
        const found = new Set(reportsOf(program).map(({ node }) => node));
        if (found.size === 0) return;
        for (const { references } of context.sourceCode.scopeManager?.scopes ?? []) {
          for (const reference of references) {
            if (found.delete(reference.identifier)) check(reference);
          }
        }
      },
    };
  },
});

/** `export default name` may mean a type or a value, and only a value can come too early. */
function isTypeUse(reference: Reference, { type }: Definition): boolean {
  if (isInTypeQuery(reference.identifier)) return true;
  return reference.isTypeReference && !(reference.isValueReference && type in OPTION_OF_KIND);
}

/** `@Module({ uses: () => App }) class App {}`, and the same on one of its members. */
function isInOwnDecorator(name: TSESTree.Node, { type, node }: Definition): boolean {
  if (type !== DefinitionType.ClassName) return false;
  const { decorators = [] } = node as Partial<typeof node>;
  const isOfClass = (each: TSESTree.Node): boolean =>
    isWithin(each, node.body) || decorators.some((own) => own === each);
  for (let at = name.parent; at; at = at.parent) {
    if (at.type === AST_NODE_TYPES.Decorator && isOfClass(at)) return true;
  }
  return false;
}

function isInOtherFunction({ from, resolved }: Reference): boolean {
  return from.variableScope !== resolved?.scope.variableScope;
}

/** `const a = (() => a)()`, which only later versions of ESLint find. */
function isInCalledFunction(reference: Reference): boolean {
  const { block } = reference.from.variableScope;
  return block.parent?.type === AST_NODE_TYPES.CallExpression && isInOtherFunction(reference);
}
