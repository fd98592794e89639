import { byType, child, children, type RawNode } from './raw-node';

type Doubt = (
  node: RawNode,
  parent: RawNode,
  ancestors: readonly RawNode[],
  code: string,
) => boolean;

const isSourceImport: Doubt = (node) => node.phase === 'source';
const hasSpaceBeforeSlash: Doubt = (node, _parent, _ancestors, code) =>
  code[node.start + 1] !== '/';

/** By type, whether oxc accepts here what the converter rejects, or reads in another way. */
export const DOUBTS = byType<Doubt>({
  AwaitExpression: (_node, _parent, ancestors) => isAwaitOfScript(ancestors),
  Decorator: (_node, _parent, ancestors) => !isPlainlyDecorated(ancestors),
  // The converter takes a string that opens a static block for a directive.
  ExpressionStatement: (node, parent) =>
    parent.type === 'StaticBlock' && child(node, 'expression')?.type === 'Literal',
  ImportDeclaration: isSourceImport,
  ImportExpression: isSourceImport,
  JSXClosingElement: hasSpaceBeforeSlash,
  JSXClosingFragment: hasSpaceBeforeSlash,
  // After a space, the compiler reads an attribute's backslashes as escapes.
  Literal: (node, parent, _ancestors, code) =>
    parent.type === 'JSXAttribute' && code[node.start - 1] !== '=',
  PropertyDefinition: (node, _parent, _ancestors, code) => isOddProperty(node, code),
  PrivateIdentifier: (_node, parent) =>
    parent.type === 'MemberExpression' && followsOptionalLink(parent),
  TSAbstractAccessorProperty: (node) => node.value !== null,
  TSClassImplements: (node) => !isEntityName(child(node, 'expression')),
  TSDeclareFunction: (node) => node.declare === true && node.async === true,
  TSEnumMember: (node) => node.computed === true,
  TSImportType: (node) => node.options !== null,
  TSTemplateLiteralType: (node) =>
    children(node, 'types').length >= children(node, 'quasis').length,
  VariableDeclaration: (node, parent) =>
    parent.type === 'ForStatement' && children(node, 'declarations').some(isDefinite),
});

const FUNCTION = /^(?:ArrowFunctionExpression|FunctionDeclaration|FunctionExpression)$/;
const IMPORT_OR_EXPORT = /^(?:Import|Export\w+)Declaration$/;

/** In a file that imports and exports nothing, the compiler may take `await (a)` for a call. */
function isAwaitOfScript(ancestors: readonly RawNode[]): boolean {
  const [program] = ancestors;
  if (!program || ancestors.some(({ type }) => FUNCTION.test(type))) return false;
  return !children(program, 'body').some(({ type }) => IMPORT_OR_EXPORT.test(type));
}

/** Oxc checks decorators on classes and members. Of parameters, a few kinds are the same in both. */
function isPlainlyDecorated(ancestors: readonly RawNode[]): boolean {
  const target = ancestors.at(-1)?.type ?? '';
  if (/^(?:Class\w+|MethodDefinition|PropertyDefinition|AccessorProperty)$/.test(target))
    return true;
  return (
    /^(?:Identifier|ObjectPattern|TSParameterProperty)$/.test(target) &&
    ancestors.at(-2)?.type === 'FunctionExpression' &&
    ancestors.at(-5)?.type === 'ClassDeclaration'
  );
}

/** A `!` that may stand on the next line, or a name that the compiler may take for a modifier. */
function isOddProperty(property: RawNode, code: string): boolean {
  const key = child(property, 'key');
  if (key?.name === 'export' || key?.name === 'default') return key.end === property.end;
  return isDefinite(property) && !code.startsWith(property.computed ? ']!' : '!', key?.end);
}

/** The compiler refuses `a?.b.#c`, but not `a.#b?.c`. */
function followsOptionalLink(access: RawNode): boolean {
  let link: RawNode | undefined = access;
  while (link && link.optional !== true) {
    link = child(link, 'object') ?? child(link, 'callee') ?? child(link, 'expression');
  }
  return link !== undefined;
}

function isEntityName(node: RawNode | undefined): boolean {
  if (node?.type === 'MemberExpression') return isEntityName(child(node, 'object'));
  return node?.type === 'Identifier';
}

function isDefinite(node: RawNode): boolean {
  return node.definite === true;
}
