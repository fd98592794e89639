import type { TypedContext } from '@veritype/type-utils';
import type { TSESLint, TSESTree } from '@veritype/type-utils/eslint';

import type { TreeNode } from '../protocol';
import { isRecord } from '../state';

const NOT_SHOWN = new Set(['comments', 'loc', 'parent', 'range', 'tokens', 'type']);

export function syntaxTree({ sourceCode }: TypedContext): TreeNode {
  return branchOf('root', sourceCode.ast);
}

function branchOf(label: string, value: unknown): TreeNode {
  if (Array.isArray(value)) {
    const children = value.map((each, index) => branchOf(String(index), each));
    return { label, detail: `[${String(value.length)}]`, children };
  }
  if (!isRecord(value) || value instanceof RegExp) {
    return { label, detail: typeof value === 'string' ? JSON.stringify(value) : String(value) };
  }
  const { type, range } = value as Partial<TSESTree.Node>;
  const children = Object.entries(value)
    .filter(([key, each]) => !NOT_SHOWN.has(key) && each !== undefined)
    .map(([key, each]) => branchOf(key, each));
  return { label, detail: type, span: range, children };
}

export function scopeTree({ sourceCode }: TypedContext): TreeNode | undefined {
  const root = sourceCode.scopeManager?.globalScope;
  return root ? scopeBranch(root) : undefined;
}

function scopeBranch(scope: TSESLint.Scope.Scope): TreeNode {
  // The global scope also holds every name of the `lib` files.
  const variables = scope.variables.filter(
    ({ defs, references }) => defs.length + references.length > 0,
  );
  const unresolved = scope.upper ? [] : scope.through;
  return {
    label: `${scope.type} scope`,
    detail: scope.block.type,
    span: scope.block.range,
    children: [
      ...variables.map(variableBranch),
      ...unresolved.map(({ identifier: { name, range } }) => ({
        label: name,
        detail: 'not declared in this file',
        span: range,
      })),
      ...scope.childScopes.map(scopeBranch),
    ],
  };
}

function variableBranch({ name, defs, references }: TSESLint.Scope.Variable): TreeNode {
  return {
    label: name,
    detail: defs.map(({ type }) => type).join(', ') || 'built in',
    span: defs[0]?.name.range,
    children: references.map((reference) => ({
      label: reference.isReadWrite() ? 'read and write' : reference.isWrite() ? 'write' : 'read',
      detail: `line ${String(reference.identifier.loc.start.line)}`,
      span: reference.identifier.range,
    })),
  };
}
