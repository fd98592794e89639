import { type ReactNode, useEffect, useState } from 'react';

import type { Span, TreeNode } from '../protocol';

interface Props {
  readonly node: TreeNode;
  readonly cursor: number;
  readonly onSelect: (span: Span) => void;
  readonly isRoot?: boolean;
}

/** A branch, which opens by itself when the cursor moves into it. */
export function Tree({ node, cursor, onSelect, isRoot = false }: Props): ReactNode {
  const { label, detail, span, children = [] } = node;
  const hasCursor = holds(node, cursor);
  const [isOpen, setOpen] = useState(isRoot || hasCursor);
  useEffect(() => {
    setOpen(isRoot || hasCursor);
  }, [isRoot, hasCursor]);
  const isInnermost = hasCursor && !children.some((child) => holds(child, cursor));
  return (
    <li>
      <div aria-current={isInnermost}>
        {children.length > 0 ? (
          <button
            className="play-toggle"
            aria-expanded={isOpen}
            onClick={() => {
              setOpen(!isOpen);
            }}
          >
            {label}
          </button>
        ) : (
          <span className="play-leaf">{label}</span>
        )}{' '}
        {span ? (
          <button
            className="play-link"
            onClick={() => {
              onSelect(span);
            }}
          >
            {detail}
          </button>
        ) : (
          <span className="play-status">{detail}</span>
        )}
      </div>
      {isOpen && children.length > 0 && (
        <ul>
          {children.map((child, index) => (
            <Tree key={index} node={child} cursor={cursor} onSelect={onSelect} />
          ))}
        </ul>
      )}
    </li>
  );
}

function holds({ span, children = [] }: TreeNode, offset: number): boolean {
  return span
    ? span[0] <= offset && offset < span[1]
    : children.some((child) => holds(child, offset));
}
