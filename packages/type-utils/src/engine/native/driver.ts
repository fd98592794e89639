import type * as Ast from '@typescript/native/ast';
import type * as Api from '@typescript/native/sync';

import { enumsOf } from '../compiler-enums';
import type {
  CompilerEnums,
  Driver,
  FileOrigin,
  IntrinsicName,
  JsDocTag,
  LiteralValue,
  ProgramFile,
  TypeHandle,
  TypeLink,
  TypeListLink,
} from '../driver';
import type { NativeModule } from './load';
import { type Answer, Lookahead, type Route } from './lookahead';
import { SharedParts } from './shared-parts';
import { type Request, requestLinkedType, requestLinkedTypes } from './type-links';

const INTRINSIC_GETTERS = {
  any: 'getAnyType',
  unknown: 'getUnknownType',
  never: 'getNeverType',
  void: 'getVoidType',
  undefined: 'getUndefinedType',
  null: 'getNullType',
  string: 'getStringType',
  number: 'getNumberType',
  bigint: 'getBigIntType',
  boolean: 'getBooleanType',
  symbol: 'getESSymbolType',
  object: 'getNonPrimitiveType',
} as const;

/** Requests are passed as arguments, and so must fit on the stack. */
const MAX_BATCH_SIZE = 2000;

/** Answers from the compiler's own process: TypeScript 7. */
export class NativeDriver implements Driver {
  readonly engine = 'native';
  readonly isRemote = true;
  readonly enums: CompilerEnums;
  readonly compilerOptions: Readonly<Record<string, unknown>>;
  readonly #module: NativeModule;
  readonly #api: Api.API;
  readonly #project: Api.Project;
  readonly #checker: Api.Checker;
  readonly #lookahead: Lookahead;
  readonly #intrinsics: Partial<Record<IntrinsicName, Api.Type>> = {};
  readonly files: () => readonly ProgramFile[];
  readonly #shared = new SharedParts();
  /** The program's file names by their lower case, which is how handles may spell them. */
  #byLowerCase?: ReadonlyMap<string, string>;
  #isCaseSensitive?: boolean;

  constructor(
    module: NativeModule,
    api: Api.API,
    project: Api.Project,
    routes: Route,
    files: () => readonly ProgramFile[],
  ) {
    this.#module = module;
    this.#api = api;
    this.#project = project;
    this.#checker = project.checker;
    this.files = files;
    const { ObjectTypeKindMask, Instantiated } = module.api.ObjectFlags;
    const sortOf = ({ flags = 0, objectFlags = 0 }: Partial<TypeHandle>): number =>
      objectFlags !== 0 && flags === module.api.TypeFlags.Object.valueOf()
        ? -(objectFlags & (ObjectTypeKindMask | Instantiated))
        : flags;
    this.#lookahead = new Lookahead(routes, sortOf, (requests) => this.#send(requests));
    this.enums = enumsOf({ ...module.ast, ...module.api });
    this.compilerOptions = { ...project.program.getCompilerOptions() };
  }

  sourceFile(fileName: string): Ast.SourceFile | undefined {
    this.#lookahead.beginFile();
    return this.#project.program.getSourceFile(fileName);
  }

  originOf(fileName: string): FileOrigin {
    const metadata = this.#project.program.getSourceFileMetadata(fileName);
    return {
      isDefaultLibrary: metadata?.isDefaultLibrary ?? false,
      isExternalLibrary: metadata?.isFromExternalLibrary ?? false,
    };
  }

  resolvedFileOf(moduleSpecifier: Ast.Node): string | undefined {
    const file = this.#checker
      .getSymbolAtLocation(moduleSpecifier)
      ?.declarations.find(({ kind }) => kind === this.#module.ast.SyntaxKind.SourceFile);
    return file && this.fileOfDeclaration(file);
  }

  typesAt(nodes: readonly Ast.Node[]): Api.Type[] {
    return this.#arrived(0, nodes, this.#checker.getTypeAtLocation(nodes));
  }

  symbolsAt(nodes: readonly Ast.Node[]): (Api.Symbol | undefined)[] {
    return this.#arrived(1, nodes, this.#checker.getSymbolAtLocation(nodes));
  }

  signaturesAt(calls: readonly Ast.Node[]): (Api.Signature | undefined)[] {
    const { getResolvedSignature, isUnknownSignature } = this.#checker;
    const signatures = this.#send(calls.map((call) => getResolvedSignature.gen(call)));
    const known = signatures.map((each) => (isUnknownSignature(each) ? undefined : each));
    return this.#arrived(2, calls, known);
  }

  contextualTypesAt(nodes: readonly Ast.Expression[]): (Api.Type | undefined)[] {
    const { getContextualType } = this.#checker;
    const types = this.#send(nodes.map((node) => getContextualType.gen(node)));
    return this.#arrived(3, nodes, types);
  }

  shorthandValueAt(property: Ast.Node): Api.Symbol | undefined {
    return this.#checker.getShorthandAssignmentValueSymbol(property);
  }

  signatureDeclaredBy(node: Ast.Node): Api.Signature {
    return this.#checker.getSignatureFromDeclaration(node);
  }

  resolveName(name: string, meaning: Api.SymbolFlags, at?: Ast.Node): Api.Symbol | undefined {
    return this.#checker.resolveName(name, meaning, at);
  }

  jsDocTagsAt(node: Ast.Node): JsDocTag[] {
    const { getJSDocTags, getTextOfJSDocComment } = this.#module.ast;
    return getJSDocTags(node).map((tag) => ({
      name: tag.tagName.text,
      text: getTextOfJSDocComment(tag.comment)?.trim() ?? '',
    }));
  }

  intrinsic(name: IntrinsicName): Api.Type {
    return (this.#intrinsics[name] ??= this.#checker[INTRINSIC_GETTERS[name]]());
  }

  literal(value: LiteralValue): Api.Type {
    const checker = this.#checker;
    if (typeof value === 'string') return checker.getStringLiteralType(value);
    if (typeof value === 'number') return checker.getNumberLiteralType(value);
    if (typeof value === 'bigint') return checker.getBigIntLiteralType(value);
    return value ? checker.getTrueType() : checker.getFalseType();
  }

  literalValue(type: Api.LiteralType): LiteralValue {
    return type.value;
  }

  isErrorType(type: Api.Type): boolean {
    return type.isErrorType();
  }

  isAssignable(source: Api.Type, target: Api.Type): boolean {
    const { isTypeAssignableTo } = this.#checker;
    // Many types are held against the same keyword, so the lookahead can learn that question.
    if (source.isIntrinsicType()) {
      return this.#ask(`takes ${String(source.id)}`, target, (each) =>
        isTypeAssignableTo.gen(source, each),
      );
    }
    return isTypeAssignableTo(source, target);
  }

  isAssignableToEach(source: Api.Type, targets: readonly Api.Type[]): boolean[] {
    return this.#send(targets.map((each) => this.#checker.isTypeAssignableTo.gen(source, each)));
  }

  isArray(type: Api.Type): boolean {
    return this.#ask('isArray', type, (each) => this.#checker.isArrayType.gen(each));
  }

  print(type: Api.Type): string {
    return this.#checker.typeToString(type);
  }

  linkedType(type: Api.Type, link: TypeLink): Api.Type | undefined {
    const ask = (): Api.Type | undefined =>
      this.#ask(link, type, (each) => requestLinkedType(this.#checker, each, link));
    return link === 'target' ? this.#shared.targetOf(type, ask) : ask();
  }

  linkedTypes(type: Api.Type, link: TypeListLink): readonly Api.Type[] {
    return this.#ask(link, type, (each) => requestLinkedTypes(this.#checker, each, link));
  }

  tupleLayout(target: Api.Type): ReturnType<Driver['tupleLayout']> {
    if (!target.isTupleTypeTarget()) return undefined;
    return { flags: target.elementFlags, isReadonly: target.readonly };
  }

  symbolOfType(type: Api.Type): Api.Symbol | undefined {
    return this.#shared.symbolOf(type, () =>
      this.#ask('symbol', type, (each) => each.getSymbol.gen()),
    );
  }

  aliasOfType(type: Api.Type): Api.Symbol | undefined {
    return type.getAliasSymbol();
  }

  properties(type: Api.Type): readonly Api.Symbol[] {
    return this.#ask('properties', type, (each) => each.getProperties.gen());
  }

  property(type: Api.Type, name: string): Api.Symbol | undefined {
    return this.#ask(`.${name}`, type, (each) => this.#checker.getPropertyOfType.gen(each, name));
  }

  indexSignatures(type: Api.Type): readonly Api.IndexInfo[] {
    return this.#ask('indexes', type, (each) => this.#checker.getIndexInfosOfType.gen(each));
  }

  signatures(type: Api.Type, kind: 'call' | 'construct'): readonly Api.Signature[] {
    return this.#ask(kind, type, (each) =>
      kind === 'call' ? each.getCallSignatures.gen() : each.getConstructSignatures.gen(),
    );
  }

  typesOfSymbols(symbols: readonly Api.Symbol[]): Api.Type[] {
    return this.#lookahead.ask('type', symbols, (each) => this.#checker.getTypeOfSymbol.gen(each));
  }

  typeOfSymbolAt(symbol: Api.Symbol, at: Ast.Node): Api.Type {
    return this.#checker.getTypeOfSymbolAtLocation(symbol, at);
  }

  typeNamedBy(symbol: Api.Symbol): Api.Type {
    return this.#ask('named', symbol, (each) => this.#checker.getDeclaredTypeOfSymbol.gen(each));
  }

  aliasTarget(symbol: Api.Symbol, steps: 'one' | 'all'): Api.Symbol | undefined {
    const { getAliasedSymbol, getImmediateAliasedSymbol } = this.#checker;
    if (steps === 'one') {
      return this.#ask('aliased', symbol, (each) => getImmediateAliasedSymbol.gen(each));
    }
    const target = this.#ask('resolved', symbol, (each) => getAliasedSymbol.gen(each));
    return this.#checker.isUnknownSymbol(target) ? undefined : target;
  }

  parentOf(symbol: Api.Symbol): Api.Symbol | undefined {
    return this.#checker.getParentOfSymbol(symbol);
  }

  exportsOf(symbol: Api.Symbol): readonly Api.Symbol[] {
    return this.#checker.getExportsOfModule(symbol);
  }

  isReadonly(symbol: Api.Symbol): boolean {
    return this.#checker.isReadonlySymbol(symbol);
  }

  jsDocTags(symbol: Api.Symbol): JsDocTag[] {
    return this.#checker
      .getJsDocTagsOfSymbol(symbol)
      .map(({ name, text }) => ({ name, text: text?.trim() ?? '' }));
  }

  declarations(symbol: Api.Symbol): readonly Api.NodeHandle[] {
    return symbol.declarations;
  }

  fileOfDeclaration({ path }: Api.NodeHandle): string {
    if ((this.#isCaseSensitive ??= this.#api.getCanonicalFileName('A') === 'A')) return path;
    this.#byLowerCase ??= new Map(
      this.files().map(({ fileName }) => [fileName.toLowerCase(), fileName]),
    );
    return this.#byLowerCase.get(path) ?? path;
  }

  resolveDeclaration(declaration: Api.NodeHandle): Ast.Node {
    const node = declaration.resolve(this.#project);
    if (!node) throw new Error(`TypeScript 7 has lost a declaration in ${declaration.path}.`);
    return node;
  }

  declarationOfSignature(signature: Api.Signature): Api.NodeHandle | undefined {
    return signature.declaration;
  }

  parameters(signature: Api.Signature): readonly Api.Symbol[] {
    return this.#ask('parameters', signature, (each) => each.getParameters.gen());
  }

  thisParameter(signature: Api.Signature): Api.Symbol | undefined {
    return signature.getThisParameter();
  }

  hasRestParameter(signature: Api.Signature): boolean {
    return signature.hasRestParameter;
  }

  typeParameters(signature: Api.Signature): readonly Api.Type[] {
    return this.#ask('generics', signature, (each) => each.getTypeParameters.gen());
  }

  typeArgumentsOfCall(signature: Api.Signature): readonly Api.Type[] {
    const { getTypeArgumentsForResolvedSignature } = this.#checker;
    return this.#ask('given', signature, (each) => getTypeArgumentsForResolvedSignature.gen(each));
  }

  genericSignature(signature: Api.Signature): Api.Signature | undefined {
    return this.#shared.genericOf(signature, () =>
      this.#ask('generic', signature, (each) => each.getTarget.gen()),
    );
  }

  returnType(signature: Api.Signature): Api.Type {
    return this.#ask('returned', signature, (each) => each.getReturnType.gen());
  }

  predicate(signature: Api.Signature): Api.TypePredicate | undefined {
    const { getTypePredicateOfSignature } = this.#checker;
    return this.#ask('predicate', signature, (each) => getTypePredicateOfSignature.gen(each));
  }

  #ask<Subject extends object, Result extends Answer>(
    question: string,
    subject: Subject,
    request: (subject: Subject) => Request<Result>,
  ): Result {
    return this.#lookahead.ask(question, [subject], request)[0] as Result;
  }

  #send<Result>(requests: readonly Request<Result>[]): Result[] {
    const results: Result[] = [];
    for (let start = 0; start < requests.length; start += MAX_BATCH_SIZE) {
      const batch = requests.slice(start, start + MAX_BATCH_SIZE);
      results.push(...this.#api.batch(...batch));
    }
    return results;
  }

  /** Tells the lookahead where in the syntax each answer came from. */
  #arrived<Answers extends readonly (object | undefined)[]>(
    question: 0 | 1 | 2 | 3,
    nodes: readonly Ast.Node[],
    answers: Answers,
  ): Answers {
    nodes.forEach((node, index) => {
      const parent = node.parent as Ast.Node | undefined;
      const place = (parent?.kind ?? 0) * 2 + Number(parent?.pos === node.pos);
      this.#lookahead.arrive(answers[index], place * 4 + question);
    });
    return answers;
  }
}
