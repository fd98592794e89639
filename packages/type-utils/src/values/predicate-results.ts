import type { TSESTree } from '@typescript-eslint/utils';

import type { Signature } from '../engine/model/signature';
import type { Type } from '../engine/model/type';
import type { Types } from '../engine/types';
import { contradicted, groundsOf } from './basis/grounds';
import { functionNamedBy } from './constant-bindings';
import { hiddenResultsOf } from './hidden/tracer';
import { type Verdict, verdictOf } from './judge';
import { declaredAlternatives, readMember } from './member-reads';
import { alternativesOf, type Certainty, truthinessOfAlternatives } from './type-facts';

/**
 * Whether a callback returns something truthy when it is called with the elements of `list`.
 *
 * @example
 * truthinessOfResults(types, callback, member.object).verdict;
 */
export function truthinessOfResults(
  types: Types,
  callback: TSESTree.Node,
  list: TSESTree.Node,
): Verdict {
  const { checker } = types;
  const signatures = alternativesOf(types.typeOf(callback)).flatMap((each) => each.callSignatures);
  const elements = (): Type[] => {
    const read = readMember(alternativesOf(types.typeOf(list)), [checker.intrinsic('number')]);
    return read.isVague ? declaredAlternatives(types, read) : read.indexed;
  };
  const results = signatures.flatMap((each) =>
    returnsItsArgument(each) ? elements() : each.returnType,
  );
  const stated = results.flatMap((result) => alternativesOf(result));
  const body = functionNamedBy(types.sourceCode, callback);
  const because = (): string =>
    `it returns \`${[...new Set(results.map(({ text }) => text))].join(' | ')}\``;
  const decide = (values: readonly Type[]): Certainty =>
    values.length === 0 ? 'sometimes' : truthinessOfAlternatives(checker, values);
  const verdict = decide(stated);
  const hidden = verdict !== 'sometimes' && body && !body.async ? hiddenResultsOf(types, body) : [];
  const doubt = hidden.find(({ type }) => decide([...stated, type]) !== verdict)?.reason;
  if (doubt !== undefined)
    return verdictOf(
      'sometimes',
      () => doubt,
      () => contradicted(doubt),
    );
  return verdictOf(verdict, because, () =>
    groundsOf(types, [callback], because, () => (body?.async ? {} : undefined)),
  );
}

function returnsItsArgument({ typeParameters, parameters, returnType }: Signature): boolean {
  return typeParameters.includes(returnType) && parameters[0]?.type === returnType;
}
