import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@veritype/type-utils/eslint';
import { forEachNode } from '@veritype/type-utils/syntax';
import MagicString from 'magic-string';

import { hasConfigHelper } from '../eslint-helpers';
import type { Migration } from './migration';
import {
  accessesOn,
  defaultExportOf,
  importsOf,
  type ModuleImport,
  nameOf,
  stringOf,
} from './module-source';
import { isOurs, PEER_PACKAGES, PEER_PREFIX } from './peer';
import { movePreset } from './presets';

const VERITYPE = 'veritype';

/** What a whole module stands for, where it has no other exports to tell by. */
const MODULE_MEANINGS: Partial<Record<string, string>> = {
  '@typescript-eslint/parser': 'parser',
  '@typescript-eslint/eslint-plugin': 'plugin',
};

/** Rewrites one config file, and touches only what is about typescript-eslint. */
export class ConfigRewrite {
  readonly #source: TSESLint.SourceCode;
  readonly #code: MagicString;
  readonly #losses: { line: number; what: string }[] = [];
  readonly #prefixes = new Set([PEER_PREFIX]);
  readonly #replaced: TSESTree.Node[] = [];
  #needsVeritype = false;
  #needsDefineConfig = false;

  constructor(source: TSESLint.SourceCode) {
    this.#source = source;
    this.#code = new MagicString(source.text);
  }

  /** @param isInherited Whether settings of typescript-eslint reach it that no rewrite can. */
  run(isInherited: boolean): Migration {
    const imports = importsOf(this.#source);
    const fromPeer = imports.filter(({ module }) => PEER_PACKAGES.includes(module));
    const obsolete = fromPeer.filter((each) => this.#moveUses(each));
    forEachNode(this.#source, this.#source.ast, (node) => {
      if (this.#replaced.includes(node)) return 'skip';
      return this.#moveName(node);
    });
    if (isInherited && !/\badapt\(/.test(this.#source.text)) this.#adaptExport();
    this.#replaceImports(imports, obsolete);
    return { text: this.#code.toString(), losses: this.#losses };
  }

  /** @returns Whether the import is no longer needed. */
  #moveUses({ module, uses }: ModuleImport): boolean {
    const kept = uses.filter(({ node, exported }) => {
      const steps = accessesOn(node);
      if (steps[0]?.name === 'default') node = steps.shift()?.node ?? node;
      if (exported !== undefined) steps.unshift({ name: exported, node });
      const meaning = MODULE_MEANINGS[module];
      if (meaning !== undefined && steps[0]?.name !== 'configs' && exported === undefined) {
        steps.unshift({ name: meaning, node });
      }
      if (steps[0]?.name === 'plugin' && steps[1]?.name === 'configs') steps.shift();
      if (this.#moveUse(steps)) return false;
      this.#lose(node, `this use of ${module} has no counterpart, so the import stays`);
      return true;
    });
    return kept.length === 0;
  }

  #moveUse([first, preset, ...rest]: ReturnType<typeof accessesOn>): boolean {
    if (first?.name === 'config') {
      this.#needsDefineConfig = true;
      this.#replace(first.node, 'defineConfig');
      return true;
    }
    if (first?.name === 'parser' || first?.name === 'plugin') {
      const { parent } = first.node;
      const alias = parent?.type === AST_NODE_TYPES.Property ? nameOf(parent.key) : undefined;
      if (first.name === 'plugin' && alias !== undefined) this.#prefixes.add(`${alias}/`);
      this.#replace(first.node, `${VERITYPE}.${first.name}`);
    } else if (first?.name === 'configs' && preset) {
      const moved = movePreset(preset.name, VERITYPE);
      if (!moved) return false;
      const rules = rest.find(({ name }) => name === 'rules');
      this.#replace((rules ?? preset).node, rules ? moved.rulesCode : moved.code);
    } else {
      return false;
    }
    this.#needsVeritype = true;
    return true;
  }

  /** Renames a rule or the plugin, and comments out the setting of a rule that we lack. */
  #moveName(node: TSESTree.Node): 'skip' | undefined {
    if (node.type === AST_NODE_TYPES.Property) {
      const id = nameOf(node.key) ?? '';
      const prefix = [...this.#prefixes].find((each) => id.startsWith(each));
      if (prefix === undefined || PEER_PACKAGES.includes(id) || isOurs(id.slice(prefix.length))) {
        return undefined;
      }
      this.#commentOut(node);
      const isOff = /^\[?\s*(0|['"]off)/.test(this.#source.getText(node.value));
      if (!isOff) this.#lose(node, `Veritype has no rule ${id.slice(prefix.length)}`);
      return 'skip';
    }
    if (namesPeerParser(this.#source, node)) {
      this.#needsVeritype = true;
      this.#replace(node, `${VERITYPE}.parser`);
      return 'skip';
    }
    const text = stringOf(node);
    if (text === '@typescript-eslint' || isOurs(text?.split(PEER_PREFIX)[1] ?? '')) {
      this.#replace(node, this.#source.getText(node).replace('@typescript-eslint', '@veritype'));
    } else if (node.type === AST_NODE_TYPES.TemplateElement && node.value.raw === PEER_PREFIX) {
      this.#lose(node, 'a computed rule name must be changed by hand');
    }
    return undefined;
  }

  #commentOut(property: TSESTree.Property): void {
    const next = this.#source.getTokenAfter(property);
    const [start] = property.range;
    const [, end] = (next?.value === ',' ? next : property).range;
    const setting = this.#source.text.slice(start, end).replaceAll('*/', '* /');
    this.#code.overwrite(start, end, `/* Not in Veritype: ${setting} */`);
  }

  /** Settings that arrive inside a shared config can only be mapped when it loads. */
  #adaptExport(): void {
    const exported = defaultExportOf(this.#source);
    if (!exported) {
      this.#lose(this.#source.ast, 'wrap the exported config in `veritype.adapt(…)` by hand');
      return;
    }
    this.#needsVeritype = true;
    this.#code.prependRight(exported.range[0], `${VERITYPE}.adapt(`);
    this.#code.appendLeft(exported.range[1], ')');
  }

  #replaceImports(all: readonly ModuleImport[], obsolete: readonly ModuleImport[]): void {
    const { text, ast } = this.#source;
    const isEsm = ast.body.some(({ type }) => /^(Import|Export)/.test(type));
    const lineEnd = text.includes('\r\n') ? '\r\n' : '\n';
    const model = all.find(({ statement }) => statement)?.statement;
    const sample = model ? this.#source.getText(model) : "'';";
    const quote = sample.includes('"') ? '"' : "'";
    const end = (sample.endsWith(';') ? ';' : '') + lineEnd;
    const line = (binding: string, module: string): string =>
      isEsm
        ? `import ${binding} from ${quote}${module}${quote}${end}`
        : `const ${binding} = require(${quote}${module}${quote})${end}`;
    const isBound = (name: string): boolean =>
      this.#source.scopeManager?.scopes.some(({ set }) => set.get(name)?.defs.length) === true;
    const added = [
      this.#needsDefineConfig && !isBound('defineConfig') && line(...defineConfigImport(isEsm)),
      this.#needsVeritype && !isBound(VERITYPE) && line(VERITYPE, 'veritype'),
    ];
    const statements = obsolete.flatMap(({ statement }) => statement ?? []);
    for (const { range } of statements) {
      const trailing = /^[ \t]*\r?\n/.exec(text.slice(range[1]))?.[0] ?? '';
      this.#code.remove(range[0], range[1] + trailing.length);
    }
    const anchor =
      statements.find(({ parent }) => parent === ast) ??
      ast.body.find((statement) => !('directive' in statement && statement.directive));
    this.#code.appendLeft(anchor?.range[0] ?? 0, added.filter(Boolean).join(''));
  }

  #replace(node: TSESTree.Node, code: string): void {
    const { parent } = node;
    const isShorthand = parent?.type === AST_NODE_TYPES.Property && parent.shorthand;
    const key = isShorthand ? `${this.#source.getText(node)}: ` : '';
    this.#code.overwrite(...node.range, key + code);
    this.#replaced.push(node);
  }

  #lose({ loc }: TSESTree.Node, what: string): void {
    this.#losses.push({ line: loc.start.line, what });
  }
}

function defineConfigImport(isEsm: boolean): [binding: string, module: string] {
  return hasConfigHelper('defineConfig')
    ? ['{ defineConfig }', 'eslint/config']
    : [`{ config${isEsm ? ' as' : ':'} defineConfig }`, 'veritype/stand-ins'];
}

/** The name or path that tells the parser of Vue, Svelte or Astro what to parse scripts with. */
function namesPeerParser(source: TSESLint.SourceCode, node: TSESTree.Node): boolean {
  const name =
    node.type === AST_NODE_TYPES.CallExpression && source.getText(node.callee).endsWith('.resolve')
      ? node.arguments[0]
      : node;
  if (!name || stringOf(name) !== '@typescript-eslint/parser') return false;
  if (node.parent?.type !== AST_NODE_TYPES.Property || node.parent.value !== node) return false;
  return source
    .getAncestors(node)
    .some((each) => each.type === AST_NODE_TYPES.Property && nameOf(each.key) === 'parserOptions');
}
