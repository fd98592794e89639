/**
 * The seam: the primitive questions that every compiler must answer. Handles are the compiler's
 * own objects, and only `model/` sees them.
 */

import type { MappedFile } from './mapped/mapped-files';

/**
 * Which compiler answers: `'classic'` is TypeScript 5 or 6, and `'native'` is TypeScript 7.
 *
 * @example
 * const engine: EngineName = types.checker.engine;
 */
export type EngineName = 'classic' | 'native';

/** An enum of the compiler. Names are the same in every version; numbers are not. */
export type CompilerEnum = Readonly<Record<string, number | string>>;

export interface CompilerEnums {
  readonly TypeFlags: CompilerEnum;
  readonly ObjectFlags: CompilerEnum;
  readonly SymbolFlags: CompilerEnum;
  readonly ElementFlags: CompilerEnum;
  readonly SyntaxKind: CompilerEnum;
  readonly NodeFlags: CompilerEnum;
  readonly TypePredicateKind: CompilerEnum;
}

export interface TypeHandle {
  readonly flags: number;
  readonly objectFlags?: number;
  readonly isThisType?: boolean;
  readonly texts?: readonly string[];
}

export interface SymbolHandle {
  readonly name: string;
  readonly flags: number;
}

export type SignatureHandle = object;

export interface NodeHandle {
  readonly kind: number;
  readonly flags: number;
  readonly pos: number;
  readonly end: number;
  readonly parent?: NodeHandle;
  getStart(): number;
  getText(): string;
  getSourceFile(): SourceFileHandle;
  forEachChild(visit: (child: NodeHandle) => void): unknown;
}

export interface SourceFileHandle extends NodeHandle {
  readonly fileName: string;
  readonly text: string;
}

/** Points at a declaration without fetching the tree of its file. */
export interface DeclarationHandle {
  readonly kind: number;
}

/**
 * The value of a literal type.
 *
 * @example
 * const value: LiteralValue | undefined = types.typeOf(node).value;
 */
export type LiteralValue = string | number | bigint | boolean;

/**
 * A keyword that names a type.
 *
 * @example
 * types.checker.intrinsic('unknown');
 */
export type IntrinsicName =
  | 'any'
  | 'unknown'
  | 'never'
  | 'void'
  | 'undefined'
  | 'null'
  | 'string'
  | 'number'
  | 'bigint'
  | 'boolean'
  | 'symbol'
  | 'object';

/** A type that is reached from another in one step. */
export type TypeLink =
  | 'apparent'
  | 'awaited'
  | 'baseConstraint'
  | 'checkType'
  | 'declaredConstraint'
  | 'default'
  | 'extendsType'
  | 'falseType'
  | 'indexType'
  | 'literalBase'
  | 'mappedKeys'
  | 'mappedName'
  | 'mappedParameter'
  | 'mappedTemplate'
  | 'nonNullable'
  | 'objectType'
  | 'operand'
  | 'regular'
  | 'substituted'
  | 'target'
  | 'trueType'
  | 'widened';

export type TypeListLink =
  'aliasTypeArguments' | 'baseTypes' | 'members' | 'typeArguments' | 'typeParameters';

/**
 * A tag of a doc comment, named without its `@`.
 *
 * @example
 * const reason = symbol.jsDocTags.find(({ name }) => name === 'deprecated')?.text;
 */
export interface JsDocTag {
  readonly name: string;
  readonly text: string;
}

export interface ProgramFile {
  readonly fileName: string;
  /** Only its ASCII can be relied on. Undefined if it cannot be read. */
  readonly text: string | undefined;
}

export interface FileOrigin {
  readonly isDefaultLibrary: boolean;
  readonly isExternalLibrary: boolean;
}

/** The syntax of one file. A place stands for a node, in whatever way is cheapest for the driver. */
export interface Tree<Place> {
  readonly root: Place;
  kindAt(place: Place): number;
  nodeAt(place: Place): NodeHandle;
  /** The nodes that end at `end` and reach back to `start`, innermost first. */
  covering(start: number, end: number): readonly Place[];
  /** The nodes around an offset, outermost first. */
  pathTo(offset: number): readonly Place[];
}

export interface NodeQuestions<Place> {
  typeAt(place: Place): TypeHandle | undefined;
  symbolAt(place: Place): SymbolHandle | undefined;
  signatureAt(call: Place): SignatureHandle | undefined;
  contextualTypeAt(place: Place): TypeHandle | undefined;
}

/** A file that is being linted, and of which many questions are to be expected. */
export interface OpenFile<Place> {
  readonly tree: Tree<Place>;
  readonly questions: NodeQuestions<Place>;
}

export interface Driver extends NodeQuestions<NodeHandle> {
  readonly engine: EngineName;
  readonly enums: CompilerEnums;
  readonly compilerOptions: Readonly<Record<string, unknown>>;

  sourceFile(fileName: string): SourceFileHandle | undefined;
  openFile(fileName: string): OpenFile<unknown> | undefined;
  /** For a compiler that can map files by itself. */
  mappedFile?(fileName: string): MappedFile | undefined;
  originOf(fileName: string): FileOrigin;
  /** Undefined for a checker that came without its program. */
  files(): readonly ProgramFile[] | undefined;
  resolvedFileOf(moduleSpecifier: NodeHandle): string | undefined;

  shorthandValueAt(property: NodeHandle): SymbolHandle | undefined;
  signatureDeclaredBy(node: NodeHandle): SignatureHandle | undefined;
  resolveName(name: string, meaning: number, at?: NodeHandle): SymbolHandle | undefined;
  /** @param name Only the tags of this name. */
  jsDocTagsAt(node: NodeHandle, name?: string): readonly JsDocTag[];

  intrinsic(name: IntrinsicName): TypeHandle;
  literal(value: LiteralValue): TypeHandle;
  literalValue(type: TypeHandle): LiteralValue;
  isErrorType(type: TypeHandle): boolean;
  isAssignable(source: TypeHandle, target: TypeHandle): boolean;
  /** For a driver that can answer many at the cost of one. */
  isAssignableToEach?(source: TypeHandle, targets: readonly TypeHandle[]): readonly boolean[];
  isArray(type: TypeHandle): boolean;
  print(type: TypeHandle): string;
  linkedType(type: TypeHandle, link: TypeLink): TypeHandle | undefined;
  linkedTypes(type: TypeHandle, link: TypeListLink): readonly TypeHandle[];
  tupleLayout(type: TypeHandle): { flags: readonly number[]; isReadonly: boolean } | undefined;
  symbolOfType(type: TypeHandle): SymbolHandle | undefined;
  aliasOfType(type: TypeHandle): SymbolHandle | undefined;
  properties(type: TypeHandle): readonly SymbolHandle[];
  property(type: TypeHandle, name: string): SymbolHandle | undefined;
  indexSignatures(
    type: TypeHandle,
  ): readonly { keyType: TypeHandle; valueType: TypeHandle; isReadonly: boolean }[];
  signatures(type: TypeHandle, kind: 'call' | 'construct'): readonly SignatureHandle[];

  /** @param siblings Symbols whose types are likely to be asked for next. */
  typeOfSymbol(symbol: SymbolHandle, siblings: readonly SymbolHandle[]): TypeHandle;
  typeOfSymbolAt(symbol: SymbolHandle, at: NodeHandle): TypeHandle;
  typeNamedBy(symbol: SymbolHandle): TypeHandle;
  aliasTarget(symbol: SymbolHandle, steps: 'one' | 'all'): SymbolHandle | undefined;
  parentOf(symbol: SymbolHandle): SymbolHandle | undefined;
  exportsOf(symbol: SymbolHandle): readonly SymbolHandle[];
  isReadonly(symbol: SymbolHandle): boolean;
  jsDocTags(symbol: SymbolHandle): readonly JsDocTag[];
  declarations(symbol: SymbolHandle): readonly DeclarationHandle[];
  fileOfDeclaration(declaration: DeclarationHandle): string;
  /** Only for an engine that has to fetch a tree: it answers without. */
  symbolDeclaredBy?(declaration: DeclarationHandle): SymbolHandle | undefined;
  resolveDeclaration(declaration: DeclarationHandle): NodeHandle;

  declarationOfSignature(signature: SignatureHandle): DeclarationHandle | undefined;
  parameters(signature: SignatureHandle): readonly SymbolHandle[];
  parameterTypes(signature: SignatureHandle): readonly TypeHandle[];
  thisParameter(signature: SignatureHandle): SymbolHandle | undefined;
  hasRestParameter(signature: SignatureHandle): boolean;
  typeParameters(signature: SignatureHandle): readonly TypeHandle[];
  typeArgumentsOfCall(signature: SignatureHandle): readonly TypeHandle[];
  genericSignature(signature: SignatureHandle): SignatureHandle | undefined;
  returnType(signature: SignatureHandle): TypeHandle;
  predicate(
    signature: SignatureHandle,
  ): { kind: number; parameterIndex?: number; type?: TypeHandle } | undefined;
}
