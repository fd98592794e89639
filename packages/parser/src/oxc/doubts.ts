import { child, children, type RawNode } from './raw-node';

/** Whether oxc accepts here what the converter rejects, or reads in another way. */
export function isDoubtful(
  node: RawNode,
  parent: RawNode,
  ancestors: readonly RawNode[],
  code: string,
): boolean {
  switch (node.type) {
    case 'AwaitExpression':
      return isAwaitOfScript(ancestors);
    case 'Decorator':
      return !isPlainlyDecorated(ancestors);
    case 'ExpressionStatement':
      // The converter takes a string that opens a static block for a directive.
      return parent.type === 'StaticBlock' && child(node, 'expression')?.type === 'Literal';
    case 'ImportDeclaration':
    case 'ImportExpression':
      return node.phase === 'source';
    case 'JSXClosingElement':
    case 'JSXClosingFragment':
      return code[node.start + 1] !== '/';
    case 'Literal':
      // After a space, the compiler reads an attribute's backslashes as escapes.
      return parent.type === 'JSXAttribute' && code[node.start - 1] !== '=';
    case 'PropertyDefinition':
      return isOddProperty(node, code);
    case 'PrivateIdentifier':
      return parent.type === 'MemberExpression' && followsOptionalLink(parent);
    case 'TSAbstractAccessorProperty':
      return node.value !== null;
    case 'TSClassImplements':
      return !isEntityName(child(node, 'expression'));
    case 'TSDeclareFunction':
      return node.declare === true && node.async === true;
    case 'TSEnumMember':
      return node.computed === true;
    case 'TSImportType':
      return node.options !== null;
    case 'TSTemplateLiteralType':
      return children(node, 'types').length >= children(node, 'quasis').length;
    case 'VariableDeclaration':
      return parent.type === 'ForStatement' && children(node, 'declarations').some(isDefinite);
    default:
      return false;
  }
}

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
