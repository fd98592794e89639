import type { TSESLint } from '@typescript-eslint/utils';

// The values of the scope manager's enums. `TSESLint.Scope` has them too, but loading it brings in
// a second scope manager and ESLint's Node API, which a browser cannot run.

function named<Enum>() {
  return <Name extends keyof Enum & string>(...names: Name[]) =>
    Object.fromEntries(names.map((name) => [name, name])) as unknown as Pick<Enum, Name>;
}

/**
 * The kinds of a variable's definition, without the cost of loading `TSESLint.Scope`.
 *
 * @example
 * const isImported = variable.defs.some(({ type }) => type === DefinitionType.ImportBinding);
 */
export const DefinitionType = named<typeof TSESLint.Scope.DefinitionType>()(
  'CatchClause',
  'ClassName',
  'FunctionName',
  'ImportBinding',
  'Parameter',
  'Type',
  'Variable',
);
