import Module from 'node:module';
import path from 'node:path';
import v8 from 'node:v8';
import vm from 'node:vm';

import { digestOf } from './probes';
import { unrecorded } from './recorder';
import type { Store } from './store';

type Compile = (this: Module, source: string, fileName: string, format?: string) => unknown;

/** Where our own packages are, even when they are linked and so lie in no `node_modules`. */
const OUR_PACKAGES = path.resolve(__dirname, '../..') + path.sep;
const DYNAMIC_IMPORT = /(?<![\w$.])import\s*(?:\((?!\))|\/[*/])/g;
/** The start of a line whose end is inside a JSDoc comment. */
const IN_JSDOC = /^\s*(?:\/\*)?\*(?!\/)(?!.*\*\/)/;

/**
 * Keeps the bytecode of installed CommonJS modules between runs, as Node itself does from 22.8 on.
 * Compiling ESLint and the rules is an eighth of a run that lints one file.
 */
export class CodeCache {
  readonly #store: Store;
  readonly #used = new Map<string, vm.Script>();
  /** By name and by the digest of the source, since V8 compares only its length. */
  #stored?: ReadonlyMap<string, Buffer>;
  #isDirty = false;

  /** Serves the modules that load from now on. Undefined where Node does that. */
  static install(store: Store): CodeCache | undefined {
    return 'enableCompileCache' in Module ? undefined : new CodeCache(store);
  }

  private constructor(store: Store) {
    this.#store = store;
    const loader = Module.prototype as unknown as { _compile: Compile };
    const compile = loader._compile;
    const scriptOf = this.#scriptOf.bind(this);
    loader._compile = function (source, fileName, format) {
      const script = format === 'module' ? undefined : scriptOf(source, fileName);
      return script ? run(script, this, fileName) : compile.call(this, source, fileName, format);
    };
  }

  /** Best called late, when the functions that ran have been compiled too. */
  save(): void {
    if (!this.#isDirty) return;
    this.#isDirty = false;
    const code = [...this.#used].map(([key, script]) => [key, script.createCachedData()] as const);
    unrecorded(() => {
      this.#store.write(v8.serialize(new Map(code)));
    });
  }

  /** Undefined for a module that is left to Node. */
  #scriptOf(source: string, filename: string): vm.Script | undefined {
    const isInstalled = filename.startsWith(OUR_PACKAGES) || filename.includes('node_modules');
    if (!isInstalled || process.sourceMapsEnabled || mayImportDynamically(source)) return undefined;
    const key = `${filename} ${digestOf(source)}`;
    const cachedData = (this.#stored ??= this.#read()).get(key);
    try {
      const script = new vm.Script(
        `(function (exports, require, module, __filename, __dirname) {\n${source}\n})`,
        { filename, lineOffset: -1, cachedData },
      );
      this.#isDirty ||= script.cachedDataRejected !== false;
      this.#used.set(key, script);
      return script;
    } catch {
      // An ES module, or a syntax error for Node to report.
      return undefined;
    }
  }

  #read(): ReadonlyMap<string, Buffer> {
    const bytes = unrecorded(() => this.#store.read());
    return bytes ? (v8.deserialize(bytes) as Map<string, Buffer>) : new Map();
  }
}

/** `import()` works only in code that Node compiled. */
function mayImportDynamically(source: string): boolean {
  return [...source.matchAll(DYNAMIC_IMPORT)].some(
    ({ index }) => !IN_JSDOC.test(source.slice(source.lastIndexOf('\n', index) + 1, index)),
  );
}

function run(script: vm.Script, module: Module, fileName: string): unknown {
  const require = (id: string): unknown => module.require(id);
  Object.assign(require, Module.createRequire(fileName));
  const body = script.runInThisContext() as (...parameters: unknown[]) => unknown;
  const exports: unknown = module.exports;
  return body.call(exports, exports, require, module, fileName, path.dirname(fileName));
}
