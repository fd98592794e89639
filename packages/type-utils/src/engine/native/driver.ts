import type * as Ast from '@typescript/native/ast';
import type * as Api from '@typescript/native/sync';

import type {
  CompilerEnums,
  Driver,
  FileOrigin,
  IntrinsicName,
  JsDocTag,
  LiteralValue,
  TypeLink,
  TypeListLink,
} from '../driver';
import type { NativeModule } from './load';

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
  readonly #fileNames: () => ReadonlyMap<string, string>;

  /** @param fileNames The program's file names by their lower case, which is how handles may spell them. */
  constructor(
    module: NativeModule,
    api: Api.API,
    project: Api.Project,
    fileNames: () => ReadonlyMap<string, string>,
  ) {
    this.#module = module;
    this.#api = api;
    this.#project = project;
    this.#checker = project.checker;
    this.#fileNames = fileNames;
    this.enums = { ...module.ast, ...module.api };
    this.compilerOptions = { ...project.program.getCompilerOptions() };
  }

  sourceFile(fileName: string): Ast.SourceFile | undefined {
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
    return this.#checker.getTypeAtLocation(nodes);
  }

  symbolsAt(nodes: readonly Ast.Node[]): (Api.Symbol | undefined)[] {
    return this.#checker.getSymbolAtLocation(nodes);
  }

  signaturesAt(calls: readonly Ast.Node[]): (Api.Signature | undefined)[] {
    const { getResolvedSignature } = this.#checker;
    return this.#api
      .batch(...calls.map((call) => getResolvedSignature.gen(call)))
      .map((signature) => (this.#checker.isUnknownSignature(signature) ? undefined : signature));
  }

  contextualTypesAt(nodes: readonly Ast.Expression[]): (Api.Type | undefined)[] {
    const { getContextualType } = this.#checker;
    return this.#api.batch(...nodes.map((node) => getContextualType.gen(node)));
  }

  shorthandValueAt(property: Ast.Node): Api.Symbol | undefined {
    return this.#checker.getShorthandAssignmentValueSymbol(property);
  }

  signatureDeclaredBy(node: Ast.Node): Api.Signature {
    return this.#checker.getSignatureFromDeclaration(node);
  }

  resolveName(name: string, meaning: number, at?: Ast.Node): Api.Symbol | undefined {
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
    return this.#checker[INTRINSIC_GETTERS[name]]();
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
    return this.#checker.isTypeAssignableTo(source, target);
  }

  isArray(type: Api.Type): boolean {
    return this.#checker.isArrayType(type);
  }

  print(type: Api.Type): string {
    return this.#checker.typeToString(type);
  }

  linkedType(type: Api.Type, link: TypeLink): Api.Type | undefined {
    const checker = this.#checker;
    switch (link) {
      case 'apparent':
        return checker.getApparentType(type);
      case 'awaited':
        return checker.getAwaitedType(type);
      case 'baseConstraint':
        return checker.getBaseConstraintOfType(type);
      case 'declaredConstraint':
        return checker.getConstraintOfTypeParameter(type as Api.TypeParameter);
      case 'default':
        return checker.getDefaultFromTypeParameter(type as Api.TypeParameter);
      case 'literalBase':
        return checker.getBaseTypeOfLiteralType(type);
      case 'nonNullable':
        return checker.getNonNullableType(type);
      case 'widened':
        return checker.getWidenedType(type);
      case 'regular':
        return (type as Api.LiteralType).getRegularType();
      case 'operand':
      case 'target':
        return (type as Api.TypeReference).getTarget();
      case 'substituted':
        return (type as Api.SubstitutionType).getBaseType();
      case 'checkType':
        return (type as Api.ConditionalType).getCheckType();
      case 'extendsType':
        return (type as Api.ConditionalType).getExtendsType();
      case 'trueType':
        return (type as Api.ConditionalType).getTrueType();
      case 'falseType':
        return (type as Api.ConditionalType).getFalseType();
      case 'indexType':
        return (type as Api.IndexedAccessType).getIndexType();
      case 'objectType':
        return (type as Api.IndexedAccessType).getObjectType();
      case 'mappedKeys':
        return (type as Api.MappedType).getConstraintType();
      case 'mappedName':
        return (type as Api.MappedType).getNameType();
      case 'mappedParameter':
        return (type as Api.MappedType).getTypeParameter();
      case 'mappedTemplate':
        return (type as Api.MappedType).getTemplateType();
    }
  }

  linkedTypes(type: Api.Type, link: TypeListLink): readonly Api.Type[] {
    switch (link) {
      case 'aliasTypeArguments':
        return type.getAliasTypeArguments();
      case 'baseTypes':
        return this.#checker.getBaseTypes(type as Api.InterfaceType);
      case 'members':
        return (type as Api.UnionType).getTypes();
      case 'typeArguments':
        return this.#checker.getTypeArguments(type as Api.TypeReference);
      case 'typeParameters':
        return (type as Api.InterfaceType).getTypeParameters();
    }
  }

  tupleLayout(target: Api.Type): ReturnType<Driver['tupleLayout']> {
    if (!target.isTupleTypeTarget()) return undefined;
    return { flags: target.elementFlags, isReadonly: target.readonly };
  }

  symbolOfType(type: Api.Type): Api.Symbol | undefined {
    return type.getSymbol();
  }

  aliasOfType(type: Api.Type): Api.Symbol | undefined {
    return type.getAliasSymbol();
  }

  properties(type: Api.Type): readonly Api.Symbol[] {
    return this.#checker.getPropertiesOfType(type);
  }

  property(type: Api.Type, name: string): Api.Symbol | undefined {
    return this.#checker.getPropertyOfType(type, name);
  }

  indexSignatures(type: Api.Type): readonly Api.IndexInfo[] {
    return this.#checker.getIndexInfosOfType(type);
  }

  signatures(type: Api.Type, kind: 'call' | 'construct'): readonly Api.Signature[] {
    const { Call, Construct } = this.#module.api.SignatureKind;
    return this.#checker.getSignaturesOfType(type, kind === 'call' ? Call : Construct);
  }

  typesOfSymbols(symbols: readonly Api.Symbol[]): Api.Type[] {
    return this.#checker.getTypeOfSymbol(symbols);
  }

  typeOfSymbolAt(symbol: Api.Symbol, at: Ast.Node): Api.Type {
    return this.#checker.getTypeOfSymbolAtLocation(symbol, at);
  }

  typeNamedBy(symbol: Api.Symbol): Api.Type {
    return this.#checker.getDeclaredTypeOfSymbol(symbol);
  }

  aliasTarget(symbol: Api.Symbol, steps: 'one' | 'all'): Api.Symbol | undefined {
    if (steps === 'one') return this.#checker.getImmediateAliasedSymbol(symbol);
    const target = this.#checker.getAliasedSymbol(symbol);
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
    const isCaseSensitive = this.#api.getCanonicalFileName('A') === 'A';
    return isCaseSensitive ? path : (this.#fileNames().get(path) ?? path);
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
    return signature.getParameters();
  }

  thisParameter(signature: Api.Signature): Api.Symbol | undefined {
    return signature.getThisParameter();
  }

  hasRestParameter(signature: Api.Signature): boolean {
    return signature.hasRestParameter;
  }

  typeParameters(signature: Api.Signature): readonly Api.Type[] {
    return signature.getTypeParameters();
  }

  typeArgumentsOfCall(signature: Api.Signature): readonly Api.Type[] {
    return this.#checker.getTypeArgumentsForResolvedSignature(signature);
  }

  genericSignature(signature: Api.Signature): Api.Signature | undefined {
    return signature.getTarget();
  }

  returnType(signature: Api.Signature): Api.Type {
    return this.#checker.getReturnTypeOfSignature(signature);
  }

  predicate(signature: Api.Signature): Api.TypePredicate | undefined {
    return this.#checker.getTypePredicateOfSignature(signature);
  }
}
