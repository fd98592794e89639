import type { TSESTree } from '@veritype/type-utils/eslint';

import { decodeEntities } from './entities';
import type { Locator } from './locator';

/** A node that has been rebuilt, but may still have oxc's properties. */
export interface Draft {
  [property: string]: unknown;
  type: string;
  range: TSESTree.Range;
  loc: TSESTree.SourceLocation;
}

/** Oxc gives `null` for whatever is absent. The converter mostly does so only where ESTree says. */
export function isUndefinedWhenAbsent(type: string, property: string): boolean {
  switch (property) {
    case 'accessibility':
    case 'constraint':
    case 'default':
    case 'directive':
    case 'initializer':
    case 'returnType':
    case 'superTypeArguments':
    case 'typeParameters':
      return true;
    case 'typeAnnotation':
      return type !== 'TSTypePredicate';
    case 'typeArguments':
      return type !== 'TSImportType';
    case 'body':
      return type === 'TSDeclareFunction' || type === 'TSModuleDeclaration';
    case 'value':
      return type === 'RestElement';
    default:
      return false;
  }
}

/** Settles the remaining differences of a node whose children are done. */
export function adjust(node: Draft, code: string, locator: Locator): void {
  switch (node.type) {
    case 'ExportAllDeclaration':
    case 'ExportNamedDeclaration':
    case 'ImportDeclaration':
      addDeprecated(node, 'assertions', () => node.attributes);
      break;
    case 'ImportExpression':
      addDeprecated(node, 'attributes', () => node.options);
      break;
    case 'JSXAttribute': {
      const value = node.value as Draft | null;
      if (value?.type === 'Literal') value.value = decodeEntities(value.value as string);
      break;
    }
    case 'JSXText':
      node.value = decodeEntities(node.value as string);
      break;
    case 'Literal':
      // Oxc sorts the flags.
      if (node.regex) node.regex = regexOf(node.raw as string);
      break;
    case 'TSEnumDeclaration':
      addDeprecated(node, 'members', () => (node.body as Draft).members);
      break;
    case 'TSEnumMember':
      delete node.computed;
      addDeprecated(node, 'computed', () => false);
      break;
    case 'TSImportType': {
      const literal = node.source as Draft;
      const argument = { type: 'TSLiteralType', literal, range: literal.range, loc: literal.loc };
      addDeprecated(node, 'argument', () => argument);
      break;
    }
    case 'TSMappedType': {
      node.readonly ??= undefined;
      const parameter = typeParameterOf(node, code, locator);
      addDeprecated(node, 'typeParameter', () => parameter);
      break;
    }
    case 'TSParameterProperty': {
      // Oxc leaves out the parentheses around a default value.
      const parameter = node.parameter as Draft;
      if (parameter.right) place(parameter, [parameter.range[0], node.range[1]], locator);
      break;
    }
    case 'TSTypePredicate': {
      // The converter leaves out the parentheses around the type.
      const annotation = node.typeAnnotation as Draft | null;
      if (annotation) place(annotation, [...(annotation.typeAnnotation as Draft).range], locator);
      break;
    }
    case 'TemplateElement': {
      // Oxc normalises the line breaks.
      const raw = code.slice(node.range[0] + 1, node.range[1] - (node.tail ? 1 : 2));
      node.value = { ...(node.value as object), raw };
      break;
    }
  }
}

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

/** Older rules still read these. They are not enumerable, so that no walk meets a node twice. */
function addDeprecated(node: Draft, property: string, get: () => unknown): void {
  Object.defineProperty(node, property, {
    configurable: true,
    get,
    set(value: unknown) {
      Object.defineProperty(node, property, { enumerable: true, value, writable: true });
    },
  });
}
