import type { TSESLint } from '@veritype/type-utils/eslint';

// These enum values are the same in every supported compiler.
const AUTOMATIC_JSX_RUNTIMES: readonly unknown[] = [4, 5];
const ES2015 = 2;
const ESNEXT = 99;

type Lib = NonNullable<TSESLint.ParserOptions['lib']>[number];

/** What the tsconfig says about scopes and imports, so that every engine parses a file alike. */
export function syntaxOptionsFrom(
  options: Readonly<Record<string, unknown>> | undefined,
): TSESLint.ParserOptions {
  if (!options) return {};
  const jsxPragma = AUTOMATIC_JSX_RUNTIMES.includes(options.jsx) ? null : undefined;
  return {
    lib: libsOf(options),
    jsxPragma: rootName(options.jsxFactory) ?? rootName(options.reactNamespace) ?? jsxPragma,
    jsxFragmentName: rootName(options.jsxFragmentFactory),
    emitDecoratorMetadata: options.emitDecoratorMetadata === true,
    experimentalDecorators: options.experimentalDecorators === true,
    isolatedDeclarations: options.isolatedDeclarations === true,
  };
}

/** `preact`, for `preact.h`. */
function rootName(factory: unknown): string | undefined {
  return typeof factory === 'string' ? factory.split('.')[0]?.trim() : undefined;
}

function libsOf({ lib, target }: Readonly<Record<string, unknown>>): Lib[] {
  if (Array.isArray(lib)) {
    return lib.map((file) => String(file).replace(/^lib\.|\.d\.ts$/g, '') as Lib);
  }
  if (typeof target !== 'number' || target >= ESNEXT || target - ES2015 > 10)
    return ['esnext.full'];
  if (target < ES2015) return ['lib'];
  return [target === ES2015 ? 'es6' : (`es${String(2015 + target - ES2015)}.full` as Lib)];
}
