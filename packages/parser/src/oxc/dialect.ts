import type { TSESTree } from '@veritype/type-utils/eslint';

import { decodeEntities } from './entities';
import type { Locator } from './locator';
import { byType } from './raw-node';

/** A node that has been rebuilt, but may still have oxc's properties. */
export interface Draft {
  [property: string]: unknown;
  type: string;
  range: TSESTree.Range;
  loc: TSESTree.SourceLocation;
}

type Adjustment = (node: Draft, code: string, locator: Locator) => void;

const addAssertions = deprecated('assertions', (node) => node.attributes);
const addComputed = deprecated('computed', () => false);

/** By type, what settles the remaining differences of a node whose children are done. */
export const ADJUSTMENTS = byType<Adjustment>({
  ExportAllDeclaration: addAssertions,
  ExportNamedDeclaration: addAssertions,
  ImportDeclaration: addAssertions,
  ImportExpression: deprecated('attributes', (node) => node.options),
  JSXAttribute(node) {
    const value = node.value as Draft | null;
    if (value?.type === 'Literal') value.value = decodeEntities(value.value as string);
  },
  JSXText(node) {
    node.value = decodeEntities(node.value as string);
  },
  Literal(node) {
    // Oxc sorts the flags.
    if (node.regex) node.regex = regexOf(node.raw as string);
  },
  TSEnumDeclaration: deprecated('members', (node) => (node.body as Draft).members),
  TSEnumMember(node) {
    delete node.computed;
    addComputed(node);
  },
  TSImportType(node) {
    const literal = node.source as Draft;
    const argument = { type: 'TSLiteralType', literal, range: literal.range, loc: literal.loc };
    deprecated('argument', () => argument)(node);
  },
  TSMappedType(node, code, locator) {
    node.readonly ??= undefined;
    const parameter = typeParameterOf(node, code, locator);
    deprecated('typeParameter', () => parameter)(node);
  },
  TSParameterProperty(node, _code, locator) {
    // Oxc leaves out the parentheses around a default value.
    const parameter = node.parameter as Draft;
    if (parameter.right) place(parameter, [parameter.range[0], node.range[1]], locator);
  },
  TSTypePredicate(node, _code, locator) {
    // The converter leaves out the parentheses around the type.
    const annotation = node.typeAnnotation as Draft | null;
    if (annotation) place(annotation, [...(annotation.typeAnnotation as Draft).range], locator);
  },
  TemplateElement(node, code) {
    // Oxc normalises the line breaks.
    const raw = code.slice(node.range[0] + 1, node.range[1] - (node.tail ? 1 : 2));
    node.value = { ...(node.value as object), raw };
  },
});

export function regexOf(literal: string): { flags: string; pattern: string } {
  const slash = literal.lastIndexOf('/');
  return { flags: literal.slice(slash + 1), pattern: literal.slice(1, slash) };
}

function place(node: Draft, range: TSESTree.Range, locator: Locator): void {
  node.range = range;
  node.loc = locator.locate(...range);
}

const CLOSING_PARENTHESES = /(?:(?:\s|\/\/.*$|\/\*(?:[^*]|\*(?!\/))*\*\/)*\))*/my;

/** The `K in Keys` of a mapped type. */
function typeParameterOf(mapped: Draft, code: string, locator: Locator): Draft {
  const { key: name, constraint } = mapped as unknown as Record<'constraint' | 'key', Draft>;
  CLOSING_PARENTHESES.lastIndex = constraint.range[1];
  CLOSING_PARENTHESES.test(code);
  const range: TSESTree.Range = [name.range[0], CLOSING_PARENTHESES.lastIndex];
  const modifiers = { const: false, in: false, out: false };
  const loc = locator.locate(...range);
  return {
    type: 'TSTypeParameter',
    ...modifiers,
    constraint,
    default: undefined,
    name,
    range,
    loc,
  };
}

/**
 * Adds a property that older rules still read. It is not enumerable, so that no walk meets a node
 * twice. Nodes that share the accessor keep a common shape, and so stay fast to read.
 */
function deprecated(property: string, read: (node: Draft) => unknown): (node: Draft) => void {
  const accessor = {
    configurable: true,
    get(this: Draft): unknown {
      return read(this);
    },
    set(this: Draft, value: unknown): void {
      Object.defineProperty(this, property, { enumerable: true, value, writable: true });
    },
  };
  return (node) => {
    Object.defineProperty(node, property, accessor);
  };
}
