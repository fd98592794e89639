import { settingsOf } from '@veritype/type-utils';
import type { TSESLint, TSESTree } from '@veritype/type-utils/eslint';
import {
  DefinitionType,
  fixOrSuggest,
  isModuleFile,
  jsxFactoryTest,
  usageOf,
} from '@veritype/type-utils/syntax';

import { createRule } from '../../create-rule';
import {
  exportsEverything,
  isArrayElement,
  isErased,
  isRequiredBySyntax,
  isUnchecked,
  mayBeUnused,
} from './exemptions';
import { linkedVariables } from './links';
import { MergedDeclarations } from './merged-declarations';
import { DEFAULTS, ignorePatternsOf, type Options, schema } from './options';
import { removalOf } from './removal';

type Variable = TSESLint.Scope.Variable;
type Definition = Variable['defs'][number];
type Problem = 'neverRead' | 'onlyInTypes' | 'unused' | 'usedDespiteName';

interface Finding {
  readonly variable: Variable;
  readonly messageId: Problem;
  readonly pattern: RegExp | undefined;
}

export default createRule<Options, Problem | 'remove'>({
  name: 'no-unused-vars',
  meta: {
    type: 'problem',
    docs: {
      description: 'Disallow variables, imports, parameters and types that nothing uses',
      preset: 'recommended',
      replaces: 'no-unused-vars',
    },
    fixable: 'code',
    hasSuggestions: true,
    schema: [schema],
    defaultOptions: [DEFAULTS],
    messages: {
      unused: '`{{name}}` is declared, but nothing uses it. Remove it{{orRename}}.',
      neverRead: '`{{name}}` is given a value, but nothing reads it. Remove it{{orRename}}.',
      onlyInTypes:
        '`{{name}}` is a value, but only types refer to it. Write the type without it{{orRename}}.',
      usedDespiteName:
        '`{{name}}` is used, but its name matches {{pattern}}, which marks it as unused. Rename it.',
      remove: 'Remove the unused declaration.',
    },
  },
  create(context, [given]) {
    const { sourceCode } = context;
    const settings = typeof given === 'string' ? { ...DEFAULTS, vars: given } : given;
    const patterns = ignorePatternsOf(settings);
    const merged = new MergedDeclarations(sourceCode);
    const isJsxFactory = jsxFactoryTest(sourceCode);
    let linked: Set<Variable> | undefined;

    function ignorePatternFor(variable: Variable, { type }: Definition): RegExp | undefined {
      if (patterns.element?.test(variable.name) && isArrayElement(variable))
        return patterns.element;
      if (type === DefinitionType.Parameter) return patterns.parameter;
      return type === DefinitionType.CatchClause ? patterns.error : patterns.other;
    }

    /**
     * What a script declares at its top level is global. Most files without an import are no
     * script on purpose, so a value counts only where the tsconfig asks for scripts.
     */
    function servesOtherFiles({ scope }: Variable, definition: Definition): boolean {
      if (scope.block !== sourceCode.ast) return false;
      const compiler = settingsOf(context);
      const asksForScripts =
        Boolean(compiler?.raw.moduleDetection) || Boolean(compiler?.raw.outFile);
      return (
        (isErased(definition) || asksForScripts) &&
        !isModuleFile(sourceCode, context.filename, compiler)
      );
    }

    /** Where imports are kept as they are written, each one also loads its module. */
    function loadsModule(declaration: TSESTree.Node): boolean {
      if (!('importKind' in declaration) || declaration.importKind === 'type') return false;
      return (
        /\.[cm]?jsx?$/.test(context.filename) || settingsOf(context)?.verbatimModuleSyntax === true
      );
    }

    function isNeededElsewhere(variable: Variable, definition: Definition): boolean {
      const { type, node } = definition;
      if ((linked ??= linkedVariables(sourceCode)).has(variable)) return true;
      if (type === DefinitionType.ImportBinding) return false;
      return (
        servesOtherFiles(variable, definition) ||
        merged.needsTypeParameter(node) ||
        merged.extendsOutsideType(node) ||
        exportsEverything(variable.scope, context.filename)
      );
    }

    function check(variable: Variable, definition: Definition): Finding | undefined {
      if (isRequiredBySyntax(variable, definition) || isUnchecked(definition, settings))
        return undefined;
      const found = usageOf(variable);
      const usage = found !== 'used' && isJsxFactory(variable) ? 'used' : found;
      const pattern = ignorePatternFor(variable, definition);
      if (pattern?.test(variable.name)) {
        const isMisnamed = settings.reportUsedIgnorePattern === true && usage === 'used';
        return isMisnamed ? { variable, messageId: 'usedDespiteName', pattern } : undefined;
      }
      if (usage === 'used' || isNeededElsewhere(variable, definition)) return undefined;
      if (mayBeUnused(sourceCode, variable, definition, settings)) return undefined;
      const isAssigned = variable.references.some((each) => each.isWrite());
      return {
        variable,
        messageId: usage === 'unused' && isAssigned ? 'neverRead' : usage,
        pattern,
      };
    }

    function report(
      { variable, messageId, pattern }: Finding,
      unused: ReadonlySet<TSESTree.Node>,
    ): void {
      const { name, defs } = variable;
      const only = messageId === 'unused' && defs.length === 1 ? defs[0] : undefined;
      const removal = only && removalOf(sourceCode, only.node, unused);
      const isAutomatic =
        removal?.isImport === true &&
        settings.enableAutofixRemoval?.imports === true &&
        !(removal.statement && loadsModule(removal.statement));
      context.report({
        loc: placeOf(variable),
        messageId,
        data: {
          name,
          pattern: String(pattern),
          orRename: pattern ? `, or give it a name that matches ${String(pattern)}` : '',
        },
        ...fixOrSuggest(isAutomatic, { messageId: 'remove', fix: removal?.fix }),
      });
    }

    /** The last assignment in the function that declares the variable, or else its declaration. */
    function placeOf(variable: Variable): TSESTree.SourceLocation {
      const { name, references, identifiers, scope } = variable;
      const lastWrite = references.findLast(
        (each) => each.isWrite() && each.from.variableScope === scope.variableScope,
      );
      const node = lastWrite?.identifier ?? identifiers[0];
      const start = node?.range[0] ?? offsetInGlobalComment(variable) ?? 0;
      return {
        start: sourceCode.getLocFromIndex(start),
        end: sourceCode.getLocFromIndex(start + name.length),
      };
    }

    return {
      ClassDeclaration: (node) => {
        merged.add(node);
      },
      TSInterfaceDeclaration: (node) => {
        merged.add(node);
      },
      'Program:exit'() {
        const findings: Finding[] = [];
        for (const scope of sourceCode.scopeManager?.scopes ?? []) {
          if (scope.upper === null && settings.vars === 'local') continue;
          for (const variable of scope.variables) {
            const definition = variable.defs[0];
            const finding = definition ? check(variable, definition) : checkGlobalComment(variable);
            if (finding) findings.push(finding);
          }
        }
        const unused = new Set(
          findings.flatMap(({ variable: { defs }, messageId }) =>
            messageId === 'unused' && defs.length === 1 ? defs.map(({ node }) => node) : [],
          ),
        );
        for (const finding of findings) report(finding, unused);
      },
    };
  },
});

function checkGlobalComment(variable: Variable): Finding | undefined {
  return offsetInGlobalComment(variable) === undefined || usageOf(variable) !== 'unused'
    ? undefined
    : { variable, messageId: 'unused', pattern: undefined };
}

/** Where an ESLint `global` comment declares the variable, if one does. */
function offsetInGlobalComment(
  variable: Variable & { eslintExplicitGlobalComments?: TSESTree.Comment[] },
): number | undefined {
  const comment = variable.eslintExplicitGlobalComments?.[0];
  if (!comment) return undefined;
  const words = [...comment.value.matchAll(/[^\s,:]+/g)].slice(1);
  return (
    comment.range[0] + '/*'.length + (words.find(([word]) => word === variable.name)?.index ?? 0)
  );
}
