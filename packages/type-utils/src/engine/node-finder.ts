import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import type { NodeHandle, SourceFileHandle } from './driver';
import type { Vocabulary } from './model/vocabulary';

/** Finds the compiler's node for a node of ESLint's tree. */
export type NodeFinder = (node: TSESTree.Node) => NodeHandle | undefined;

/** Nodes that can cover exactly the same text as their only child, and so must be told by kind. */
const WRAPPER_KINDS: Partial<Record<AST_NODE_TYPES, readonly string[]>> = {
  AccessorProperty: ['PropertyDeclaration'],
  ExportSpecifier: ['ExportSpecifier'],
  ExpressionStatement: ['ExpressionStatement'],
  ImportSpecifier: ['ImportSpecifier'],
  ImportDefaultSpecifier: ['ImportClause'],
  Property: [
    'PropertyAssignment',
    'ShorthandPropertyAssignment',
    'BindingElement',
    'MethodDeclaration',
    'GetAccessor',
    'SetAccessor',
  ],
  PropertyDefinition: ['PropertyDeclaration'],
  JSXAttribute: ['JsxAttribute'],
  TSClassImplements: ['ExpressionWithTypeArguments', 'TypeReference'],
  TSEnumMember: ['EnumMember'],
  TSInterfaceHeritage: ['ExpressionWithTypeArguments', 'TypeReference'],
  TSLiteralType: ['LiteralType'],
  TSNullKeyword: ['LiteralType'],
  TSPropertySignature: ['PropertySignature'],
  TSTypeParameter: ['TypeParameter'],
  TSTypeReference: ['TypeReference'],
  VariableDeclarator: ['VariableDeclaration'],
};

/** Matches the two trees by position, for a compiler that parsed the same text on its own. */
export function findByPosition(file: SourceFileHandle, vocabulary: Vocabulary): NodeFinder {
  let byEnd: Map<number, NodeHandle[]> | undefined;

  const endingAt = (start: number, end: number): NodeHandle[] =>
    (byEnd ??= indexByEnd(file, vocabulary)).get(end)?.filter(({ pos }) => pos <= start) ?? [];

  const startingAt = (start: number, kinds: RegExp): NodeHandle | undefined =>
    pathTo(file, start).findLast(({ kind }) => kinds.test(vocabulary.syntaxName(kind)));

  return (node) => {
    const [start, end] = node.range;
    switch (node.type) {
      case AST_NODE_TYPES.Program:
        return file;
      // The range of a name or a pattern includes its annotation.
      case AST_NODE_TYPES.Identifier:
        return endingAt(start, start + node.name.length).at(-1) ?? startingAt(start, /Identifier$/);
      case AST_NODE_TYPES.ArrayPattern:
      case AST_NODE_TYPES.ObjectPattern:
        if (node.typeAnnotation !== undefined || node.optional) {
          return startingAt(start, /BindingPattern$/);
        }
        break;
      default:
    }
    const candidates = endingAt(start, end);
    const kinds = WRAPPER_KINDS[node.type];
    return (
      (kinds && candidates.findLast(({ kind }) => kinds.includes(vocabulary.syntaxName(kind)))) ??
      candidates.at(-1)
    );
  };
}

/** For each offset, the nodes that end there, outermost first. */
function indexByEnd(file: SourceFileHandle, vocabulary: Vocabulary): Map<number, NodeHandle[]> {
  // TypeScript 7 turns JSDoc types into nodes of the tree, with the positions of the comment.
  const reparsed = (vocabulary.enums.NodeFlags.Reparsed ?? 0) as number;
  const index = new Map<number, NodeHandle[]>();
  const pending: NodeHandle[] = [file];
  const enqueue = (child: NodeHandle): void => void pending.push(child);
  for (let node = pending.pop(); node; node = pending.pop()) {
    if (node.end > node.pos && !(node.flags & reparsed)) {
      const others = index.get(node.end);
      if (others) others.push(node);
      else index.set(node.end, [node]);
    }
    node.forEachChild(enqueue);
  }
  return index;
}

function pathTo(file: NodeHandle, offset: number): NodeHandle[] {
  const path = [file];
  for (const node of path) {
    node.forEachChild((child: NodeHandle) => {
      if (child.pos <= offset && offset < child.end) path.push(child);
    });
  }
  return path;
}
