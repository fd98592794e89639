import fs from 'node:fs';

import { parseForESLint } from '@veritype/parser';
import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import { forEachNode } from '@veritype/type-utils/syntax';
import { SourceCode } from 'eslint';

import { CommandError, describeError } from '../command-error';
import { relativePath } from '../paths';

const ESLINTRC_KEYS = ['env', 'ignorePatterns', 'overrides', 'parser', 'parserOptions', 'root'];

/** A script's syntax and scopes, with no types. It throws on a syntax error. */
export function parseSource(file: string, text: string): TSESLint.SourceCode {
  const { ast, scopeManager, visitorKeys } = parseForESLint(text.replace(/^#!/, '//'), {
    filePath: file,
    sourceType: 'module',
    comment: true,
    loc: true,
    range: true,
    tokens: true,
  });
  const parsed = { text, ast, scopeManager, visitorKeys } as unknown as SourceCode.Config;
  const source = new SourceCode(parsed) as unknown as TSESLint.SourceCode;
  forEachNode(source, ast, (node) => {
    for (const key of visitorKeys[node.type] ?? []) {
      const children = [Reflect.get(node, key) as TSESTree.Node | null | undefined].flat();
      for (const child of children) if (child) Object.assign(child, { parent: node });
    }
  });
  return source;
}

/** A module of a config. A syntax error in one stops the migration. */
export function parseConfig(file: string, text: string): TSESLint.SourceCode {
  try {
    return parseSource(file, text);
  } catch (error) {
    throw new CommandError(
      `Cannot read ${relativePath(file)}: ${describeError(error)} Correct it; nothing was changed.`,
    );
  }
}

export function readConfigSource(file: string): TSESLint.SourceCode {
  return parseConfig(file, fs.readFileSync(file, 'utf8').replace(/^\uFEFF/, ''));
}

/** Whether a module exports a config in the format of `.eslintrc`. */
export function exportsEslintrc(source: TSESLint.SourceCode): boolean {
  const exported = defaultExportOf(source);
  if (exported?.type !== AST_NODE_TYPES.ObjectExpression) return false;
  return exported.properties.some((property) => {
    if (property.type !== AST_NODE_TYPES.Property) return false;
    const key = nameOf(property.key) ?? '';
    const isList = property.value.type === AST_NODE_TYPES.ArrayExpression;
    return key === 'plugins' ? isList : ESLINTRC_KEYS.includes(key);
  });
}

/** An `import`, or a variable that a `require` initialises. */
export interface ModuleImport {
  readonly module: string;
  /** Undefined for a `require` that is not the whole of a declaration. */
  readonly statement: TSESTree.Node | undefined;
  /** Each expression that stands for the module or one of its exports. */
  readonly uses: readonly { node: TSESTree.Node; exported: string | undefined }[];
}

export function importsOf(source: TSESLint.SourceCode): ModuleImport[] {
  const imports: ModuleImport[] = [];
  forEachNode(source, source.ast, (node) => {
    if (node.type === AST_NODE_TYPES.ImportDeclaration) {
      imports.push({ module: node.source.value, statement: node, uses: usesOf(source, node) });
    }
    if (
      (node.type === AST_NODE_TYPES.ExportAllDeclaration ||
        node.type === AST_NODE_TYPES.ExportNamedDeclaration) &&
      node.source
    ) {
      const uses = [{ node, exported: undefined }];
      imports.push({ module: node.source.value, statement: undefined, uses });
    }
    const module = requiredBy(node);
    if (module === undefined) return;
    const { parent } = node;
    const isDeclared =
      parent?.type === AST_NODE_TYPES.VariableDeclarator && parent.parent.declarations.length === 1;
    imports.push(
      isDeclared
        ? { module, statement: parent.parent, uses: usesOf(source, parent) }
        : { module, statement: undefined, uses: [{ node, exported: undefined }] },
    );
  });
  return imports;
}

function requiredBy(node: TSESTree.Node): string | undefined {
  if (node.type !== AST_NODE_TYPES.CallExpression) return undefined;
  const [argument] = node.arguments;
  const isRequire =
    node.callee.type === AST_NODE_TYPES.Identifier && node.callee.name === 'require';
  return isRequire && argument ? stringOf(argument) : undefined;
}

function usesOf(source: TSESLint.SourceCode, declaration: TSESTree.Node): ModuleImport['uses'] {
  return source.getDeclaredVariables(declaration).flatMap(({ identifiers, references }) => {
    const binding = identifiers[0]?.parent;
    const key =
      binding?.type === AST_NODE_TYPES.ImportSpecifier
        ? binding.imported
        : binding?.type === AST_NODE_TYPES.Property && binding.key;
    const exported = key === false ? undefined : nameOf(key);
    return references
      .filter(({ init }) => init !== true)
      .map(({ identifier }) => ({
        node: identifier,
        exported: exported === 'default' ? undefined : exported,
      }));
  });
}

export function stringOf(node: TSESTree.Node): string | undefined {
  if (node.type === AST_NODE_TYPES.Literal) {
    return typeof node.value === 'string' ? node.value : undefined;
  }
  const isPlain = node.type === AST_NODE_TYPES.TemplateLiteral && node.expressions.length === 0;
  return isPlain ? (node.quasis[0]?.value.cooked ?? undefined) : undefined;
}

/** The name in a key or a member access that is not computed from a variable. */
export function nameOf(key: TSESTree.Node): string | undefined {
  const isComputed = (key.parent as { computed?: boolean } | undefined)?.computed === true;
  return key.type === AST_NODE_TYPES.Identifier && !isComputed ? key.name : stringOf(key);
}

/** The accesses that follow an expression: `b` and `c`, with the nodes `a.b` and `a.b.c`. */
export function accessesOn(node: TSESTree.Node): { name: string; node: TSESTree.Node }[] {
  const { parent } = node;
  if (parent?.type !== AST_NODE_TYPES.MemberExpression || parent.object !== node) return [];
  const name = nameOf(parent.property);
  return name === undefined ? [] : [{ name, node: parent }, ...accessesOn(parent)];
}

/** The expression of `export default` or of `module.exports =`. */
export function defaultExportOf({ ast }: TSESLint.SourceCode): TSESTree.Node | undefined {
  for (const statement of ast.body) {
    if (statement.type === AST_NODE_TYPES.ExportDefaultDeclaration) return statement.declaration;
    if (statement.type !== AST_NODE_TYPES.ExpressionStatement) continue;
    const { expression } = statement;
    if (expression.type !== AST_NODE_TYPES.AssignmentExpression) continue;
    const { left, right } = expression;
    const isExports =
      left.type === AST_NODE_TYPES.MemberExpression &&
      nameOf(left.property) === 'exports' &&
      left.object.type === AST_NODE_TYPES.Identifier &&
      left.object.name === 'module';
    if (isExports) return right;
  }
  return undefined;
}
