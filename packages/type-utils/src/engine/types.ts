import { AST_NODE_TYPES, type TSESLint, type TSESTree } from '@typescript-eslint/utils';

import type { IntrinsicName, NodeHandle, NodeQuestions } from './driver';
import type { Checker, Meaning } from './model/checker';
import type { Declaration } from './model/declaration';
import type { Signature } from './model/signature';
import type { TypeSymbol } from './model/symbol';
import type { Type } from './model/type';
import type { NodeFinder } from './node-finder';
import { memoizeInMap } from './memoize';
import type { CompilerSettings } from './settings';
import { firstMentions } from './type-names';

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
export interface LintedFile<Place = unknown> {
  readonly sourceCode: Readonly<TSESLint.SourceCode>;
  readonly fileName: string;
  readonly rootDirectory: () => string;
  readonly find: NodeFinder<Place>;
  readonly questions: NodeQuestions<Place>;
  nodeAt(place: Place): NodeHandle;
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

type NodeQuestion<Answer> = (node: TSESTree.Node) => Answer | undefined;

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
  readonly #firstMention: (name: TSESTree.Node) => TSESTree.Node;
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
    this.#firstMention = firstMentions(file.sourceCode);
    const { registry } = checker;
    const { find, questions } = file;
    const question = <Answer>(ask: (place: unknown) => Answer | undefined): NodeQuestion<Answer> =>
      memoizeInMap((node: TSESTree.Node) => {
        const place = find(node);
        return place === undefined ? undefined : ask(place);
      });
    this.#types = question((place) => registry.type(questions.typeAt(place)));
    this.#symbols = question((place) => registry.symbol(questions.symbolAt(place)));
    this.#signatures = question((place) => registry.signature(questions.signatureAt(place)));
    this.#contextualTypes = question((place) => registry.type(questions.contextualTypeAt(place)));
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
    return this.#types(node) ?? this.checker.intrinsic('any');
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
      const property = this.#handleOf(parent);
      return property && registry.symbol(registry.driver.shorthandValueAt(property));
    }
    const name =
      parent?.type === AST_NODE_TYPES.TSQualifiedName && parent.right === node ? parent : node;
    return this.#symbols(this.#firstMention(name));
  }

  /** The overload that a call resolves to, instantiated for that call. */
  signatureOf(call: CallLike): Signature | undefined {
    return this.#signatures(call);
  }

  /** The type that an expression's place expects. */
  contextualTypeOf(node: TSESTree.Expression): Type | undefined {
    return this.#contextualTypes(node);
  }

  /** What a name means at a node. */
  resolveName(name: string, meaning: Meaning, at: TSESTree.Node): TypeSymbol | undefined {
    return this.checker.resolveName(name, meaning, this.declarationOf(at));
  }

  /** The file that an import's specifier resolves to. */
  resolvedFileOf(specifier: TSESTree.StringLiteral): string | undefined {
    const handle = this.#handleOf(specifier);
    const { driver, mapped } = this.checker.registry;
    const fileName = handle && driver.resolvedFileOf(handle);
    return fileName === undefined ? undefined : mapped.nameOf(fileName);
  }

  /** The compiler's view of a node. */
  declarationOf(node: TSESTree.Node): Declaration | undefined {
    const handle = this.#handleOf(node);
    return handle && this.checker.registry.node(handle);
  }

  /** ESLint's view of a declaration, if that is in the file being linted. */
  nodeOf(declaration: Declaration): TSESTree.Node | undefined {
    if (declaration.fileName !== this.fileName) return undefined;
    const [start, end] = declaration.range;
    for (const offset of [end - 1, start]) {
      let node: TSESTree.Node | null | undefined = this.sourceCode.getNodeByRangeIndex(offset);
      for (; node; node = node.parent) if (this.#handleOf(node) === declaration.handle) return node;
    }
    return undefined;
  }

  /** @internal */
  hasCounterpart(node: TSESTree.Node): boolean {
    return this.#file.find(node) !== undefined;
  }

  #handleOf(node: TSESTree.Node): NodeHandle | undefined {
    const place = this.#file.find(node);
    return place === undefined ? undefined : this.#file.nodeAt(place);
  }
}
