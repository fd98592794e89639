import { child, Divergence, type RawNode } from './raw-node';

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

  note(node: RawNode, parent: RawNode, isInJsx: boolean): void {
    switch (node.type) {
      case 'Identifier':
        this.#name(node, identifierType(node, parent, isInJsx));
        break;
      case 'JSXIdentifier':
        this.#name(node, jsxNameType(node, parent));
        break;
      case 'PrivateIdentifier':
        this.#name(node, 'PrivateIdentifier', '#');
        break;
      case 'Literal':
        this.#literal(node, parent);
        break;
      case 'ThisExpression':
        if (isTypeName(parent)) this.#set('Identifier', node.start, node.end);
        break;
      case 'TemplateElement':
        this.#set('Template', node.start, node.end);
        break;
      case 'JSXText':
        this.#set('JSXText', node.start, node.end);
        break;
      case 'TSTypeAssertion':
      case 'TSTypeParameterInstantiation':
        this.#set('Punctuator', node.start, node.start + 1);
        break;
      case 'AssignmentExpression':
      case 'BinaryExpression':
        if ((node.operator as string).startsWith('>')) {
          this.beforeLongAngle.add(child(node, 'left')?.end ?? -1);
        }
        break;
    }
  }

  #name(node: RawNode, type: HintedType, prefix = ''): void {
    const text = prefix + (node.name as string);
    // A name that is written with escapes, or a constructor whose name is a string.
    if (!this.#code.startsWith(text, node.start)) throw new Divergence();
    this.#set(type, node.start, node.start + text.length);
  }

  #literal(node: RawNode, parent: RawNode): void {
    const { value, start, end } = node;
    if (typeof value === 'string') {
      this.#set(parent.type === 'JSXAttribute' ? 'JSXText' : 'String', start, end);
    } else if (typeof value === 'number' || typeof value === 'bigint') {
      this.#set('Numeric', start, end);
    } else if (node.regex) {
      this.#set('RegularExpression', start, end);
    }
  }

  #set(type: HintedType, start: number, end: number): void {
    this.types[start] = HINTED_TYPES.indexOf(type);
    this.ends[start] = end;
  }
}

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
