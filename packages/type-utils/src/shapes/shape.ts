import type { IntrinsicName } from '../engine/driver';

/**
 * A type as plain data, which survives `JSON.stringify` and can be written by hand. Flags that are
 * false, and lists that are empty, may be left out. Later releases may add kinds.
 *
 * - `named`: a type from a library, a type parameter, or a type too large to unfold further.
 * - `cycle`: the array, tuple, object or function that is `up` such shapes further out, from 1.
 * - `opaque`: a type that has no other shape, such as a template literal type, as printed.
 *
 * @example
 * const rows: Shape = {
 *   kind: 'array',
 *   element: {
 *     kind: 'object',
 *     properties: [{ name: 'id', shape: { kind: 'keyword', name: 'number' } }],
 *   },
 * };
 */
export type Shape =
  | { readonly kind: 'keyword'; readonly name: IntrinsicName }
  | { readonly kind: 'literal'; readonly value: boolean | number | string }
  | { readonly kind: 'bigintLiteral'; readonly digits: string }
  | { readonly kind: 'array'; readonly element: Shape; readonly readonly?: boolean }
  | {
      readonly kind: 'tuple';
      readonly elements: readonly ElementShape[];
      readonly readonly?: boolean;
    }
  | {
      readonly kind: 'object';
      readonly properties: readonly PropertyShape[];
      readonly indexSignatures?: readonly {
        readonly key: Shape;
        readonly shape: Shape;
        readonly readonly?: boolean;
      }[];
    }
  | {
      readonly kind: 'function';
      readonly parameters: readonly ElementShape[];
      readonly returns: Shape;
    }
  | { readonly kind: 'intersection' | 'union'; readonly members: readonly Shape[] }
  | { readonly kind: 'named'; readonly name: string; readonly typeArguments?: readonly Shape[] }
  | { readonly kind: 'cycle'; readonly up: number }
  | { readonly kind: 'opaque'; readonly text: string };

/**
 * A property of an object shape. The shape of an optional one leaves `undefined` out.
 *
 * @example
 * const id: PropertyShape = { name: 'id', shape: { kind: 'literal', value: -1 }, optional: true };
 */
export interface PropertyShape {
  readonly name: string;
  readonly shape: Shape;
  readonly optional?: boolean;
  readonly readonly?: boolean;
}

/**
 * An element of a tuple shape, or a parameter. For `...string[]` the shape is `string`.
 *
 * @example
 * const others: ElementShape = { shape: { kind: 'keyword', name: 'string' }, rest: true };
 */
export interface ElementShape {
  readonly shape: Shape;
  readonly optional?: boolean;
  readonly rest?: boolean;
}
