import type * as Api from '@typescript/native/sync';

import type { TypeLink, TypeListLink } from '../driver';

/** A question that is not yet sent, so that it can travel with others. */
export type Request<Result> =
  ReturnType<Api.Checker['getAnyType']['gen']> extends Generator<infer Sent, unknown, infer Got>
    ? Generator<Sent, Result, Got>
    : never;

export function requestLinkedType(
  checker: Api.Checker,
  type: Api.Type,
  link: TypeLink,
): Request<Api.Type | undefined> {
  switch (link) {
    case 'apparent':
      return checker.getApparentType.gen(type);
    case 'awaited':
      return checker.getAwaitedType.gen(type);
    case 'baseConstraint':
      return checker.getBaseConstraintOfType.gen(type);
    case 'declaredConstraint':
      return checker.getConstraintOfTypeParameter.gen(type as Api.TypeParameter);
    case 'default':
      return checker.getDefaultFromTypeParameter.gen(type as Api.TypeParameter);
    case 'literalBase':
      return checker.getBaseTypeOfLiteralType.gen(type);
    case 'nonNullable':
      return checker.getNonNullableType.gen(type);
    case 'widened':
      return checker.getWidenedType.gen(type);
    case 'regular':
      return (type as Api.LiteralType).getRegularType.gen();
    case 'operand':
    case 'target':
      return (type as Api.TypeReference).getTarget.gen();
    case 'substituted':
      return (type as Api.SubstitutionType).getBaseType.gen();
    case 'checkType':
      return (type as Api.ConditionalType).getCheckType.gen();
    case 'extendsType':
      return (type as Api.ConditionalType).getExtendsType.gen();
    case 'trueType':
      return (type as Api.ConditionalType).getTrueType.gen();
    case 'falseType':
      return (type as Api.ConditionalType).getFalseType.gen();
    case 'indexType':
      return (type as Api.IndexedAccessType).getIndexType.gen();
    case 'objectType':
      return (type as Api.IndexedAccessType).getObjectType.gen();
    case 'mappedKeys':
      return (type as Api.MappedType).getConstraintType.gen();
    case 'mappedName':
      return (type as Api.MappedType).getNameType.gen();
    case 'mappedParameter':
      return (type as Api.MappedType).getTypeParameter.gen();
    case 'mappedTemplate':
      return (type as Api.MappedType).getTemplateType.gen();
  }
}

export function requestLinkedTypes(
  checker: Api.Checker,
  type: Api.Type,
  link: TypeListLink,
): Request<readonly Api.Type[]> {
  switch (link) {
    case 'aliasTypeArguments':
      return type.getAliasTypeArguments.gen();
    case 'baseTypes':
      return checker.getBaseTypes.gen(type as Api.InterfaceType);
    case 'members':
      return (type as Api.UnionType).getTypes.gen();
    case 'typeArguments':
      return checker.getTypeArguments.gen(type as Api.TypeReference);
    case 'typeParameters':
      return (type as Api.InterfaceType).getTypeParameters.gen();
  }
}
