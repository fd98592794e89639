import type { TSESLint } from '@typescript-eslint/utils';

import type { TypeSource } from './service/type-source';
import type { CompilerSettings } from './settings';

/** All that Veritype's parser tells Veritype's rules. It travels as `parserServices.veritype`. */
export interface ParserHandoff {
  /** The type of every node in the tree, if the parser listed them. */
  readonly nodeTypes: ReadonlySet<string> | undefined;
  /** The options of the file's tsconfig, if it has one. They need no program. */
  readonly settings: () => CompilerSettings | undefined;
  /** Undefined if the parser's options ask for no types. */
  readonly source: TypeSource | undefined;
  /** Whether the services hold a program that a component's own parser built. */
  readonly hasForeignProgram?: boolean;
}

/** Undefined under any other parser. */
export function parserHandoffOf({
  parserServices,
}: Readonly<TSESLint.SourceCode>): ParserHandoff | undefined {
  return (parserServices as { veritype?: ParserHandoff } | undefined)?.veritype;
}
