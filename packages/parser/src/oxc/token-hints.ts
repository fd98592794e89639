import { byType, child, Divergence, type RawNode } from './raw-node';

export const HINTED_TYPES = [
  undefined,
  'Identifier',
  'JSXIdentifier',
  'JSXText',
  'Keyword',
  'Numeric',
  'PrivateIdentifier',
  'Punctuator',
  'RegularExpression',
  'String',
  'Template',
] as const;

type HintedType = NonNullable<(typeof HINTED_TYPES)[number]>;

/** The tokens that only the grammar can tell apart, noted from the tree by their first offset. */
export class TokenHints {
  /** Indexes into `HINTED_TYPES`. */
  readonly types: Uint8Array;
  readonly ends: Uint32Array;
  /** Where an operand ends whose operator is `>=`, `>>` or the like. Elsewhere `>` stands alone. */
  readonly beforeLongAngle = new Set<number>();
  readonly #code: string;

  constructor(code: string) {
    this.#code = code;
    this.types = new Uint8Array(code.length);
    this.ends = new Uint32Array(code.length);
  }

  name(node: RawNode, type: HintedType, prefix = ''): void {
    const text = prefix + (node.name as string);
    // A name that is written with escapes, or a constructor whose name is a string.
    if (!this.#code.startsWith(text, node.start)) throw new Divergence();
    this.set(type, node.start, node.start + text.length);
  }

  literal(node: RawNode, parent: RawNode): void {
    const { value, start, end } = node;
    if (typeof value === 'string') {
      this.set(parent.type === 'JSXAttribute' ? 'JSXText' : 'String', start, end);
    } else if (typeof value === 'number' || typeof value === 'bigint') {
      this.set('Numeric', start, end);
    } else if (node.regex) {
      this.set('RegularExpression', start, end);
    }
  }

  set(type: HintedType, start: number, end: number): void {
    this.types[start] = HINTED_TYPES.indexOf(type);
    this.ends[start] = end;
  }
}

type Note = (hints: TokenHints, node: RawNode, parent: RawNode, isInJsx: boolean) => void;

const noteOpeningAngle: Note = (hints, { start }) => {
  hints.set('Punctuator', start, start + 1);
};

const noteLongAngle: Note = (hints, node) => {
  if ((node.operator as string).startsWith('>')) {
    hints.beforeLongAngle.add(child(node, 'left')?.end ?? -1);
  }
};

/** By type, what a node tells of its tokens. */
export const NOTES = byType<Note>({
  AssignmentExpression: noteLongAngle,
  BinaryExpression: noteLongAngle,
  Identifier(hints, node, parent, isInJsx) {
    hints.name(node, identifierType(node, parent, isInJsx));
  },
  JSXIdentifier(hints, node, parent) {
    hints.name(node, jsxNameType(node, parent));
  },
  JSXText(hints, { start, end }) {
    hints.set('JSXText', start, end);
  },
  Literal(hints, node, parent) {
    hints.literal(node, parent);
  },
  PrivateIdentifier(hints, node) {
    hints.name(node, 'PrivateIdentifier', '#');
  },
  TemplateElement(hints, { start, end }) {
    hints.set('Template', start, end);
  },
  ThisExpression(hints, { start, end }, parent) {
    if (isTypeName(parent)) hints.set('Identifier', start, end);
  },
  TSTypeAssertion: noteOpeningAngle,
  TSTypeParameterInstantiation: noteOpeningAngle,
});

function identifierType(node: RawNode, parent: RawNode, isInJsx: boolean): HintedType {
  if (parent.type === 'MetaProperty' && parent.meta === node) return 'Keyword';
  // The converter's habit: both sides of any `a.b` inside JSX count as JSX names.
  if (isInJsx && parent.type === 'MemberExpression' && !parent.computed) return 'JSXIdentifier';
  return 'Identifier';
}

function jsxNameType(node: RawNode, parent: RawNode): HintedType {
  if (parent.type === 'JSXNamespacedName') return 'Identifier';
  const isTag = parent.type !== 'JSXAttribute' && parent.property !== node;
  return isTag && node.name === 'this' ? 'Keyword' : 'JSXIdentifier';
}

function isTypeName({ type }: RawNode): boolean {
  return type === 'TSTypeQuery' || type === 'TSQualifiedName';
}
