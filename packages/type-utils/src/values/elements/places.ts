import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@typescript-eslint/utils';

import { MAX_ORIGIN_DEPTH } from '../../limits';
import { staticKeyOf } from '../../syntax/names';
import { referencePath } from '../../syntax/same-reference';
import { forEachNode } from '../../syntax/traverse';
import { unwrap } from '../../syntax/unwrap';

type SourceCode = Readonly<TSESLint.SourceCode>;

/** Functions that give the same result whenever they are given the same values. */
const REPEATABLE =
  /^(split|trim\w*|to(Lower|Upper)Case|toString|charAt|charCodeAt|String|Number|keys|values|entries)$/;

/** Like `referencePath`, but also for what is computed from references: `rows[i + 1]`, `text.trim()`. */
export function pathOf(
  sourceCode: SourceCode,
  written: TSESTree.Node,
  depth = 0,
): string | undefined {
  const node = unwrap(written);
  const plain = referencePath(sourceCode, node);
  if (plain !== undefined || depth > MAX_ORIGIN_DEPTH) return plain;
  const joined = (label: string, parts: readonly TSESTree.Node[]): string | undefined => {
    const paths = parts.map((part) => pathOf(sourceCode, part, depth + 1));
    return paths.includes(undefined) ? undefined : `${label}(${paths.join()})`;
  };
  switch (node.type) {
    case AST_NODE_TYPES.Literal:
      return 'regex' in node ? node.raw : JSON.stringify(String(node.value));
    case AST_NODE_TYPES.TemplateLiteral:
      return joined(JSON.stringify(node.quasis.map(({ value }) => value.raw)), node.expressions);
    case AST_NODE_TYPES.BinaryExpression:
      return joined(node.operator, [node.left, node.right]);
    case AST_NODE_TYPES.MemberExpression: {
      const name = staticKeyOf(node);
      return name === undefined
        ? joined('[]', [node.object, node.property])
        : joined(`.${name}`, [node.object]);
    }
    case AST_NODE_TYPES.CallExpression:
      return REPEATABLE.test(calleeNameOf(node))
        ? joined('call', [node.callee, ...node.arguments])
        : undefined;
    default:
      return undefined;
  }
}

export function isSamePlace(
  sourceCode: SourceCode,
  left: TSESTree.Node,
  right: TSESTree.Node,
): boolean {
  const path = pathOf(sourceCode, left);
  return path !== undefined && path === pathOf(sourceCode, right);
}

export function calleeNameOf(call: TSESTree.CallExpression): string {
  const callee = unwrap(call.callee);
  if (callee.type === AST_NODE_TYPES.Identifier) return callee.name;
  return callee.type === AST_NODE_TYPES.MemberExpression ? (staticKeyOf(callee) ?? '') : '';
}

/** Equal for places that are likely to be one: `this.rows` and `that.rows`, `grid[i]` and `grid[0]`. */
export function familyOf(sourceCode: SourceCode, written: TSESTree.Node): string | undefined {
  let node = unwrap(written);
  let indices = '';
  for (; node.type === AST_NODE_TYPES.MemberExpression; node = unwrap(node.object)) {
    const name = staticKeyOf(node);
    if (name !== undefined && !/^\d/.test(name)) return `.${name}${indices}`;
    indices += '[]';
  }
  const root = referencePath(sourceCode, node);
  return root === undefined ? undefined : root + indices;
}

/** The references that an expression reads: `grid[i]`, `grid` and `i`, for `grid[i]`. */
export function linksOf(sourceCode: SourceCode, place: TSESTree.Node): TSESTree.Node[] {
  const links: TSESTree.Node[] = [];
  forEachNode(sourceCode, place, (node) => {
    const { parent } = node;
    if (
      parent?.type === AST_NODE_TYPES.MemberExpression &&
      !parent.computed &&
      parent.property === node
    )
      return;
    if (/^(Identifier|MemberExpression|ThisExpression)$/.test(node.type)) links.push(node);
  });
  return links;
}
