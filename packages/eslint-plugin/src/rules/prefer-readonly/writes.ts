import { possibleTypes, primitiveOf, type Type, type Types } from '@veritype/type-utils';
import { AST_NODE_TYPES, type TSESTree } from '@veritype/type-utils/eslint';
import {
  enclosingFunction,
  isWithin,
  staticKeyOf,
  unwrap,
  writeOf,
} from '@veritype/type-utils/syntax';

/** A private property that is not `readonly`. */
export interface Field {
  readonly node: TSESTree.PropertyDefinition | TSESTree.TSParameterProperty;
  readonly key: TSESTree.Node;
  /** None for a computed key, such as a symbol. */
  readonly name: string | undefined;
  readonly value: TSESTree.Expression | null;
  readonly body: TSESTree.ClassBody;
}

/** Whether an access can be to this field: by its name or by a computed key, on any instance. */
export function mayAccess(types: Types, access: TSESTree.MemberExpression, field: Field): boolean {
  const key = staticKeyOf(access);
  const isInClass = isWithin(access, field.body);
  if (field.key.type === AST_NODE_TYPES.PrivateIdentifier) return isInClass && key === field.name;
  if (key !== undefined && key !== field.name) return false;
  const receivers = [...new Set([access.object, unwrap(access.object)])].flatMap((each) =>
    possibleTypes(types.typeOf(each)),
  );
  const mayHoldField = (type: Type): boolean =>
    type.kind === 'any' ? isInClass && key !== undefined : hasField(types, type, field);
  if (!receivers.some(mayHoldField)) return false;
  return key !== undefined || mayName(types.typeOf(unwrap(access.property)), field);
}

function hasField({ fileName }: Types, type: Type, { name, node }: Field): boolean {
  const candidates = name === undefined ? type.properties : [type.property(name)];
  return candidates
    .flatMap((property) => property?.declarations ?? [])
    .some((declaration) => declaration.fileName === fileName && isWithin(declaration, node));
}

function mayName(key: Type, { name }: Field): boolean {
  return possibleTypes(key).some((each) => {
    if (name === undefined) return true;
    if (each.value !== undefined) return String(each.value) === name;
    return (primitiveOf(each) ?? 'string') === 'string';
  });
}

/** `this.name = …` directly in the constructor is the one write that `readonly` allows. */
export function initializes(write: TSESTree.MemberExpression, { body, node }: Field): boolean {
  const method = enclosingFunction(write)?.parent;
  return (
    !node.static &&
    write.object.type === AST_NODE_TYPES.ThisExpression &&
    writeOf(write)?.type !== AST_NODE_TYPES.UnaryExpression &&
    method?.type === AST_NODE_TYPES.MethodDefinition &&
    method.kind === 'constructor' &&
    method.parent === body
  );
}
