import { AST_NODE_TYPES, type TSESTree } from '@typescript-eslint/utils';

import type { Tree } from './driver';
import type { DeclarationKind } from './model/syntax-names';
import type { Vocabulary } from './model/vocabulary';

/** Finds the compiler's node for a node of ESLint's tree. */
export type NodeFinder<Place> = (node: TSESTree.Node) => Place | undefined;

/** Nodes that can cover exactly the same text as their only child, and so must be told by kind. */
const WRAPPER_KINDS: Partial<Record<AST_NODE_TYPES, readonly DeclarationKind[]>> = {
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
export function findByPosition<Place>(
  tree: Tree<Place>,
  vocabulary: Vocabulary,
): NodeFinder<Place> {
  const kindAt = (place: Place): DeclarationKind => vocabulary.syntaxName(tree.kindAt(place));
  const startingAt = (start: number, kinds: RegExp): Place | undefined =>
    tree.pathTo(start).findLast((place) => kinds.test(kindAt(place)));

  return (node) => {
    const [start, end] = node.range;
    switch (node.type) {
      case AST_NODE_TYPES.Program:
        return tree.root;
      // The range of a name or a pattern includes its annotation.
      case AST_NODE_TYPES.Identifier:
        return (
          tree.covering(start, start + node.name.length)[0] ?? startingAt(start, /Identifier$/)
        );
      case AST_NODE_TYPES.ArrayPattern:
      case AST_NODE_TYPES.ObjectPattern:
        if (node.typeAnnotation !== undefined || node.optional) {
          return startingAt(start, /BindingPattern$/);
        }
        break;
      default:
    }
    const candidates = tree.covering(start, end);
    const kinds = WRAPPER_KINDS[node.type];
    return (kinds && candidates.find((place) => kinds.includes(kindAt(place)))) ?? candidates[0];
  };
}

/** For tests: a node that the two trees fail to match is a bug, which `any` would hide. */
export function insisting<Place>(find: NodeFinder<Place>): NodeFinder<Place> {
  return (node) => {
    const place = find(node);
    if (place !== undefined) return place;
    const { line, column } = node.loc.start;
    throw new Error(
      `The compiler has no node for the ${node.type} at ${String(line)}:${String(column + 1)}.`,
    );
  };
}
