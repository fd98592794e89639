import type { ProjectSetup } from '@veritype/rule-tester';

import type { EngineName } from '../src/engine/driver';
import type { Type } from '../src/engine/model/type';
import type { Types } from '../src/engine/types';
import { lookUpType } from '../src/kinds/look-up';
import { inspect } from './inspect';

/** Runs `read` on the types that some annotations mean, after `prelude`. */
export function withTypes<Result>(
  engine: EngineName,
  prelude: string,
  annotations: readonly string[],
  read: (given: Type[], types: Types) => Result,
  setup?: ProjectSetup,
): Result {
  const holders = annotations.map((text, index) =>
    isDeclared(text) ? '' : `declare const held${String(index)}: ${text};`,
  );
  return inspect(
    engine,
    [prelude, ...holders].join('\n'),
    ({ types }) => {
      const at = types.sourceCode.ast;
      const given = annotations.map((text, index) =>
        isDeclared(text)
          ? lookUpType(types, text.slice(1), at)
          : types.resolveName(`held${String(index)}`, 'Value', at)?.type,
      );
      return read(given as Type[], types);
    },
    setup,
  );
}

/** `@Box` stands for the generic as declared, `Box<T>`, which no annotation can spell. */
function isDeclared(annotation: string): boolean {
  return annotation.startsWith('@');
}
