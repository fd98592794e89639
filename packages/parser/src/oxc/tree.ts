import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import { isUndefinedWhenAbsent } from '@veritype/type-utils/internal';

import { ADJUSTMENTS, type Draft } from './dialect';
import { DOUBTS } from './doubts';
import { Locator } from './locator';
import { children, Divergence, type RawNode } from './raw-node';
import { NOTES, TokenHints } from './token-hints';
import { scan } from './tokens';

/**
 * Rebuilds oxc's tree as the converter would have made it, with tokens and comments.
 *
 * @param nodeTypes Is given the type of each node.
 */
export function toConverterTree(
  program: RawNode,
  code: string,
  nodeTypes: Set<string>,
): TSESTree.Program {
  const locator = new Locator(code);
  const hints = new TokenHints(code);
  const ancestors: RawNode[] = [];
  let jsxDepth = 0;

  function rebuild(raw: RawNode, parent: RawNode): Draft {
    const { type, start, end } = raw;
    nodeTypes.add(type);
    if (DOUBTS.get(type)?.(raw, parent, ancestors, code)) throw new Divergence();
    NOTES.get(type)?.(hints, raw, parent, jsxDepth > 0);
    const range: TSESTree.Range = [start, end];
    const loc = locator.locate(start, end);
    // A third of all nodes: a literal is much faster to make than a copy.
    if (type === 'Identifier' && !raw.typeAnnotation && children(raw, 'decorators').length === 0) {
      const { decorators, name, optional } = raw;
      return { type, decorators, name, optional, typeAnnotation: undefined, range, loc };
    }

    const node = { type, range, loc } as Draft;
    const jsx = type === 'JSXElement' || type === 'JSXFragment' ? 1 : 0;
    jsxDepth += jsx;
    ancestors.push(raw);
    for (const key in raw) {
      if (key === 'type' || key === 'start' || key === 'end') continue;
      const value = raw[key];
      if (value === null) node[key] = isUndefinedWhenAbsent(type, key) ? undefined : null;
      else node[key] = typeof value === 'object' ? rebuildValue(value, raw) : value;
    }
    ancestors.pop();
    jsxDepth -= jsx;
    ADJUSTMENTS.get(type)?.(node, code, locator);
    return node;
  }

  function rebuildValue(value: object, parent: RawNode): unknown {
    if (!Array.isArray(value)) return 'type' in value ? rebuild(value as RawNode, parent) : value;
    return (value as (RawNode | null)[]).map((item) => item && rebuild(item, parent));
  }

  nodeTypes.add(program.type);
  ancestors.push(program);
  const body = rebuildValue(program.body as object, program);
  const { comments, tokens } = scan(code, hints, locator);
  const loc = locator.locate(0, code.length);
  return {
    type: AST_NODE_TYPES.Program,
    range: [0, code.length],
    body,
    comments,
    tokens,
    loc,
  } as TSESTree.Program;
}
