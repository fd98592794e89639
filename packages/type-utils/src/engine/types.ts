import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@typescript-eslint/utils';

import type { IntrinsicName } from './driver';
import type { Checker, Meaning } from './model/checker';
import type { Declaration } from './model/declaration';
import type { Signature } from './model/signature';
import type { TypeSymbol } from './model/symbol';
import type { Type } from './model/type';
import type { NodeFinder } from './node-finder';
import { type Demand, NodeQuestion } from './node-question';
import type { CompilerSettings } from './settings';
import { Slots } from './slots';

/**
 * A node that resolves to a signature.
 *
 * @example
 * const resultOf = (call: CallLike) => types.signatureOf(call)?.returnType;
 */
export type CallLike =
  | TSESTree.CallExpression
  | TSESTree.Decorator
  | TSESTree.JSXOpeningElement
  | TSESTree.NewExpression
  | TSESTree.TaggedTemplateExpression;

/** @internal */
export interface LintedFile {
  readonly sourceCode: Readonly<TSESLint.SourceCode>;
  readonly fileName: string;
  readonly rootDirectory: () => string;
  readonly find: NodeFinder;
}

const KEYWORD_TYPES = new Map<AST_NODE_TYPES, IntrinsicName>([
  [AST_NODE_TYPES.TSAnyKeyword, 'any'],
  [AST_NODE_TYPES.TSBooleanKeyword, 'boolean'],
  [AST_NODE_TYPES.TSNeverKeyword, 'never'],
  [AST_NODE_TYPES.TSNumberKeyword, 'number'],
  [AST_NODE_TYPES.TSStringKeyword, 'string'],
  [AST_NODE_TYPES.TSUndefinedKeyword, 'undefined'],
  [AST_NODE_TYPES.TSUnknownKeyword, 'unknown'],
  [AST_NODE_TYPES.TSVoidKeyword, 'void'],
]);

/** The same rules run on file after file, so what they asked before is the best guess. */
const demands: Record<'contextualTypes' | 'signatures' | 'symbols' | 'types', Demand> = {
  types: new Map(),
  symbols: new Map(),
  signatures: new Map(),
  contextualTypes: new Map(),
};

/**
 * The types of the file being linted, by ESLint's nodes. `getTypes` gives it.
 *
 * @example
 * const isText = getTypes(context).typeOf(node).kind === 'string';
 */
export class Types {
  readonly checker: Checker;
  readonly settings: CompilerSettings;
  readonly sourceCode: Readonly<TSESLint.SourceCode>;
  readonly fileName: string;
  readonly #file: LintedFile;
  readonly #slots: Slots | undefined;
  readonly #types: NodeQuestion<Type>;
  readonly #symbols: NodeQuestion<TypeSymbol>;
  readonly #signatures: NodeQuestion<Signature>;
  readonly #contextualTypes: NodeQuestion<Type>;

  /** @internal */
  constructor(checker: Checker, file: LintedFile) {
    this.checker = checker;
    this.settings = checker.settings;
    this.sourceCode = file.sourceCode;
    this.fileName = file.fileName;
    this.#file = file;
    const { registry } = checker;
    const { driver } = registry;
    const slots = driver.isRemote ? new Slots(file.sourceCode) : undefined;
    this.#slots = slots;
    this.#types = new NodeQuestion(file.find, slots, demands.types, (nodes) =>
      driver.typesAt(nodes).map((handle) => registry.type(handle)),
    );
    this.#symbols = new NodeQuestion(file.find, slots, demands.symbols, (nodes) =>
      driver.symbolsAt(nodes).map((handle) => registry.symbol(handle)),
    );
    this.#signatures = new NodeQuestion(file.find, slots, demands.signatures, (nodes) =>
      driver.signaturesAt(nodes).map((handle) => registry.signature(handle)),
    );
    this.#contextualTypes = new NodeQuestion(file.find, slots, demands.contextualTypes, (nodes) =>
      driver.contextualTypesAt(nodes).map((handle) => registry.type(handle)),
    );
  }

  /** `tsconfigRootDir`, against which paths in options are resolved. */
  get rootDirectory(): string {
    return this.#file.rootDirectory();
  }

  /** The type of an expression as narrowed there, of a declared name, or of an annotation. */
  typeOf(node: TSESTree.Node): Type {
    if (node.type === AST_NODE_TYPES.TSTypeAnnotation) return this.typeOf(node.typeAnnotation);
    if (node.type === AST_NODE_TYPES.ChainExpression) return this.typeOf(node.expression);
    const keyword = KEYWORD_TYPES.get(node.type);
    if (keyword) return this.checker.intrinsic(keyword);
    const first = this.#slots?.repeats.ofTypes.firstOf(node) ?? node;
    return this.#types.ask(first) ?? this.checker.intrinsic('any');
  }

  /** What a name or a member access refers to. For an import, `resolved` leads on to its target. */
  symbolOf(node: TSESTree.Node): TypeSymbol | undefined {
    if (node.type === AST_NODE_TYPES.ChainExpression) return this.symbolOf(node.expression);
    const { parent } = node;
    if (
      parent?.type === AST_NODE_TYPES.Property &&
      parent.shorthand &&
      parent.value === node &&
      parent.parent.type === AST_NODE_TYPES.ObjectExpression
    ) {
      const { registry } = this.checker;
      const property = this.#file.find(parent);
      return property && registry.symbol(registry.driver.shorthandValueAt(property));
    }
    const name =
      parent?.type === AST_NODE_TYPES.TSQualifiedName && parent.right === node ? parent : node;
    return this.#symbols.ask(this.#slots?.repeats.ofSymbols.firstOf(name) ?? name);
  }

  /** The overload that a call resolves to, instantiated for that call. */
  signatureOf(call: CallLike): Signature | undefined {
    return this.#signatures.ask(call);
  }

  /** The type that an expression's place expects. */
  contextualTypeOf(node: TSESTree.Expression): Type | undefined {
    return this.#contextualTypes.ask(node);
  }

  /** What a name means at a node. */
  resolveName(name: string, meaning: Meaning, at: TSESTree.Node): TypeSymbol | undefined {
    return this.checker.resolveName(name, meaning, this.declarationOf(at));
  }

  /** The file that an import's specifier resolves to. */
  resolvedFileOf(specifier: TSESTree.StringLiteral): string | undefined {
    const handle = this.#file.find(specifier);
    return handle && this.checker.registry.driver.resolvedFileOf(handle);
  }

  /** The compiler's view of a node. */
  declarationOf(node: TSESTree.Node): Declaration | undefined {
    const handle = this.#file.find(node);
    return handle && this.checker.registry.node(handle);
  }

  /** ESLint's view of a declaration, if that is in the file being linted. */
  nodeOf(declaration: Declaration): TSESTree.Node | undefined {
    if (declaration.fileName !== this.fileName) return undefined;
    const [start, end] = declaration.range;
    for (const offset of [end - 1, start]) {
      let node: TSESTree.Node | null | undefined = this.sourceCode.getNodeByRangeIndex(offset);
      for (; node; node = node.parent)
        if (this.#file.find(node) === declaration.handle) return node;
    }
    return undefined;
  }
}
