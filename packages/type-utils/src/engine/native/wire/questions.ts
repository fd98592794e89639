import type * as Proto from '@typescript/native/proto';

import type { TypeLink, TypeListLink } from '../../driver';
import { type Answer, newSteps, type Question, type Subject } from '../lookahead';
import type { Handles, RemoteSignature, RemoteSymbol, RemoteType } from './handles';
import type { Method, ResultOf } from './outbox';

type Ask<About extends Subject, Result extends Answer> = Question<Handles, About, Result>;
type Id = number | Proto.CompactSymbolReference;
type Nothing = null | undefined;

/** How to read one sort of handle from a response, and where to find it by its id. */
interface Reader<Data, Handle> {
  read(data: Data, handles: Handles): Handle;
  known(handles: Handles): ReadonlyMap<number, Handle>;
  readonly weights: { readonly one: number; readonly many: number };
}

const TYPE: Reader<Proto.TypeResponse, RemoteType> = {
  read: (data, handles) => handles.type(data),
  known: ({ types }) => types,
  weights: { one: 1, many: 1 },
};
const SYMBOL: Reader<Proto.ProtocolSymbolResponse, RemoteSymbol> = {
  read: (data, handles) => handles.symbol(data),
  known: ({ symbols }) => symbols,
  // Each comes with its declarations and a description of its file.
  weights: { one: 2, many: 8 },
};
const SIGNATURE: Reader<Proto.SignatureResponse, RemoteSignature> = {
  read: (data, handles) => handles.signature(data),
  known: ({ signatures }) => signatures,
  weights: { one: 1, many: 1 },
};

const NONE: readonly never[] = [];

const asType = ({ id }: RemoteType): string => `,"type":${String(id)}`;
const asSignature = ({ data }: RemoteSignature): string => `,"signature":${String(data.id)}`;
const ofType = ({ id }: RemoteType): string => `,"objectId":${String(id)}`;
const ofSignature = ({ data }: RemoteSignature): string => `,"objectId":${String(data.id)}`;
export const asSymbol = ({ owner, id }: RemoteSymbol): string => `,"symbol":${owner}${String(id)}}`;

const idOf = (id: Id): number => (typeof id === 'number' ? id : id.id);

function plain<About extends Subject, Name extends Method, Result extends Answer>(
  method: Name,
  params: (subject: About) => string,
  read: (result: ResultOf<Name>, handles: Handles) => Result,
  recall?: (subject: About, handles: Handles) => [Result] | undefined,
  weight = 1,
): Ask<About, Result> {
  return { step: newSteps(), method, params, read, recall, weight };
}

/** @param hint The id of the answer, for a subject that came with it. */
function one<About extends Subject, Data, Handle extends object>(
  reader: Reader<Data, Handle>,
  method: Method,
  params: (subject: About) => string,
  hint?: (subject: About) => Id | undefined,
): Ask<About, Handle | undefined> {
  return plain(
    method,
    params,
    (data, handles) => (data ? reader.read(data as Data, handles) : undefined),
    hint &&
      ((subject, handles) => {
        const id = hint(subject);
        if (id === undefined) return [undefined];
        const handle = reader.known(handles).get(idOf(id));
        return handle && [handle];
      }),
    reader.weights.one,
  );
}

/** @param hint The ids of the answer, for a subject that came with them. */
function many<About extends Subject, Data, Handle extends object>(
  reader: Reader<Data, Handle>,
  method: Method,
  params: (subject: About) => string,
  hint?: (subject: About) => readonly Id[] | undefined,
): Ask<About, readonly Handle[]> {
  return plain(
    method,
    params,
    (list, handles) =>
      (list as Data[] | Nothing)?.map((data) => reader.read(data, handles)) ?? NONE,
    hint &&
      ((subject, handles) => {
        const known = reader.known(handles);
        const list = hint(subject)?.map((id) => known.get(idOf(id))) ?? NONE;
        return list.every((handle) => handle !== undefined) ? [list] : undefined;
      }),
    reader.weights.many,
  );
}

/** A question for each key, made once, so that the lookahead can learn it. */
function family<Key, Member>(make: (key: Key) => Member): (key: Key) => Member {
  const members = new Map<Key, Member>();
  return (key) => {
    let member = members.get(key);
    if (member === undefined) members.set(key, (member = make(key)));
    return member;
  };
}

const target = one(TYPE, 'getTargetOfType', ofType, ({ data }) => data.target);

export const LINKED_TYPE: Record<TypeLink, Ask<RemoteType, RemoteType | undefined>> = {
  apparent: one(TYPE, 'getApparentType', ofType),
  awaited: one(TYPE, 'getAwaitedType', asType),
  baseConstraint: one(TYPE, 'getBaseConstraintOfType', asType),
  checkType: one(TYPE, 'getCheckTypeOfType', ofType, ({ data }) => data.checkType),
  declaredConstraint: one(TYPE, 'getConstraintOfTypeParameter', ofType),
  default: one(TYPE, 'getDefaultFromTypeParameter', ofType),
  extendsType: one(TYPE, 'getExtendsTypeOfType', ofType, ({ data }) => data.extendsType),
  falseType: one(TYPE, 'getFalseTypeOfConditionalType', ofType),
  indexType: one(TYPE, 'getIndexTypeOfType', ofType, ({ data }) => data.indexType),
  literalBase: one(TYPE, 'getBaseTypeOfLiteralType', asType),
  mappedKeys: one(TYPE, 'getConstraintTypeOfMappedType', ofType, ({ data }) => data.constraintType),
  mappedName: one(TYPE, 'getNameTypeOfMappedType', ofType, ({ data }) => data.nameType),
  mappedParameter: one(
    TYPE,
    'getTypeParameterOfMappedType',
    ofType,
    ({ data }) => data.typeParameter,
  ),
  mappedTemplate: one(TYPE, 'getTemplateTypeOfMappedType', ofType, ({ data }) => data.templateType),
  nonNullable: one(TYPE, 'getNonNullableType', ofType),
  objectType: one(TYPE, 'getObjectTypeOfType', ofType, ({ data }) => data.objectType),
  operand: target,
  regular: one(TYPE, 'getRegularTypeOfType', ofType, ({ data }) => data.regularType),
  substituted: one(TYPE, 'getBaseTypeOfType', ofType, ({ data }) => data.baseType),
  target,
  trueType: one(TYPE, 'getTrueTypeOfConditionalType', ofType),
  widened: one(TYPE, 'getWidenedType', asType),
};

export const LINKED_TYPES: Record<TypeListLink, Ask<RemoteType, readonly RemoteType[]>> = {
  aliasTypeArguments: many(
    TYPE,
    'getAliasTypeArgumentsOfType',
    ofType,
    ({ data }) => data.aliasTypeArguments,
  ),
  baseTypes: many(TYPE, 'getBaseTypes', asType),
  members: many(TYPE, 'getTypesOfType', ofType),
  typeArguments: many(TYPE, 'getTypeArguments', asType),
  typeParameters: many(TYPE, 'getTypeParametersOfType', ofType, ({ data }) => data.typeParameters),
};

export const OF_TYPE = {
  alias: one(SYMBOL, 'getAliasSymbolOfType', ofType, ({ data }) => data.aliasSymbol),
  call: many(SIGNATURE, 'getSignaturesOfType', (type: RemoteType) => `${asType(type)},"kind":0`),
  construct: many(
    SIGNATURE,
    'getSignaturesOfType',
    (type: RemoteType) => `${asType(type)},"kind":1`,
  ),
  indexSignatures: plain('getIndexInfosOfType', asType, (infos, handles) =>
    (infos ?? NONE).map(({ keyType, valueType, isReadonly = false }) => ({
      keyType: handles.type(keyType),
      valueType: handles.type(valueType),
      isReadonly,
    })),
  ),
  isArray: plain('isArrayType', asType, (verdict) => verdict),
  properties: many(SYMBOL, 'getPropertiesOfType', asType),
  property: family((name: string) => {
    const named = `,"name":${JSON.stringify(name)}`;
    return one(SYMBOL, 'getPropertyOfType', (type: RemoteType) => asType(type) + named);
  }),
  symbol: one(SYMBOL, 'getSymbolOfType', ofType, ({ data }) => data.symbol),
  takes: family((source: number) =>
    plain(
      'isTypeAssignableTo',
      ({ id }: RemoteType) => `,"source":${String(source)},"target":${String(id)}`,
      (verdict) => verdict,
    ),
  ),
};

export const OF_SYMBOL = {
  aliased: one(SYMBOL, 'getImmediateAliasedSymbol', asSymbol),
  exports: many(SYMBOL, 'getExportsOfModule', asSymbol),
  isReadonly: plain('isReadonlySymbol', asSymbol, (verdict) => verdict),
  jsDocTags: plain('getJsDocTags', asSymbol, (tags) =>
    (tags ?? NONE).map(({ name, text }) => ({ name, text: text?.trim() ?? '' })),
  ),
  namedType: one(TYPE, 'getDeclaredTypeOfSymbol', asSymbol),
  parent: one(SYMBOL, 'getParentOfSymbolForChecker', asSymbol),
  resolved: one(SYMBOL, 'getAliasedSymbol', asSymbol),
  type: one(TYPE, 'getTypeOfSymbol', asSymbol),
};

const parameters = many(
  SYMBOL,
  'getParametersOfSignature',
  ofSignature,
  ({ data }) => data.parameters,
);

/** A signature comes with the ids of its parameters, which mean something once it has listed them. */
const parameterTypes: Ask<RemoteSignature, readonly RemoteType[]> = {
  ...many(TYPE, 'getTypesOfSymbols', () => ''),
  weight: parameters.weight,
  follows: parameters,
  params: ({ data }, handles) =>
    `,"symbols":[${(data.parameters ?? NONE).map((each) => handles.referenceTo(each) ?? 'null').join()}]`,
  recall: ({ data }) => (data.parameters?.length ? undefined : [NONE]),
};

export const OF_SIGNATURE = {
  generic: one(SIGNATURE, 'getTargetOfSignature', ofSignature, ({ data }) => data.target),
  parameters,
  parameterTypes,
  predicate: plain('getTypePredicateOfSignature', asSignature, (predicate, handles) =>
    predicate ? { ...predicate, type: predicate.type && handles.type(predicate.type) } : undefined,
  ),
  returnType: one(TYPE, 'getReturnTypeOfSignature', ofSignature),
  thisParameter: one(
    SYMBOL,
    'getThisParameterOfSignature',
    ofSignature,
    ({ data }) => data.thisParameter,
  ),
  typeArguments: many(TYPE, 'getTypeArgumentsForResolvedSignature', ofSignature),
  typeParameters: many(
    TYPE,
    'getTypeParametersOfSignature',
    ofSignature,
    ({ data }) => data.typeParameters,
  ),
};
