import type ts from 'typescript';

import { enumsOf } from '../compiler-enums';
import type {
  CompilerEnums,
  Driver,
  FileOrigin,
  IntrinsicName,
  JsDocTag,
  LiteralValue,
  OpenFile,
  TypeLink,
  TypeListLink,
} from '../driver';
import { bigIntLiteral, typeArgumentsOf, typeOfMadeNode } from './older-checkers';
import { ClassicTree } from './tree';

export type ClassicModule = typeof ts;

/** Members that every compiler from 5.4 to 6 has, but that its typings leave out. */
type FullType = ts.Type &
  Partial<
    Record<
      | 'baseType'
      | 'checkType'
      | 'constraintType'
      | 'extendsType'
      | 'indexType'
      | 'nameType'
      | 'objectType'
      | 'regularType'
      | 'resolvedFalseType'
      | 'resolvedTrueType'
      | 'target'
      | 'templateType'
      | 'type'
      | 'typeParameter',
      ts.Type
    >
  > & { intrinsicName?: string };
type FullSymbol = ts.Symbol & { parent?: ts.Symbol; links?: { checkFlags: number } };
type FullSignature = ts.Signature & { target?: ts.Signature; flags: number };

const HAS_REST_PARAMETER = 1;
const READONLY_CHECK_FLAG = 8;

/** Answers from a `ts.TypeChecker` in this process: TypeScript 5 and 6. */
export class ClassicDriver implements Driver {
  readonly engine = 'classic';
  readonly enums: CompilerEnums;
  readonly compilerOptions: ts.CompilerOptions;
  readonly #ts: ClassicModule;
  readonly #checker: ts.TypeChecker;
  readonly #program: ts.Program | undefined;

  constructor(compiler: ClassicModule, checker: ts.TypeChecker, program?: ts.Program) {
    this.#ts = compiler;
    this.#checker = checker;
    this.#program = program;
    this.enums = enumsOf(compiler);
    this.compilerOptions = program?.getCompilerOptions() ?? {
      strictNullChecks: !checker.isTypeAssignableTo(checker.getNullType(), checker.getStringType()),
    };
  }

  sourceFile(fileName: string): ts.SourceFile | undefined {
    return this.#program?.getSourceFile(fileName);
  }

  openFile(fileName: string): OpenFile<ts.Node> | undefined {
    const file = this.sourceFile(fileName);
    return file && { tree: new ClassicTree(file), questions: this };
  }

  files(): readonly ts.SourceFile[] | undefined {
    return this.#program?.getSourceFiles();
  }

  originOf(fileName: string): FileOrigin {
    const file = this.sourceFile(fileName);
    if (!file || !this.#program) {
      return {
        isDefaultLibrary: /\/lib\/lib(\.[\w.]+)?\.d\.ts$/.test(fileName),
        isExternalLibrary: fileName.includes('/node_modules/'),
      };
    }
    const isDefaultLibrary = this.#program.isSourceFileDefaultLibrary(file);
    const isExternalLibrary = this.#program.isSourceFileFromExternalLibrary(file);
    return { isDefaultLibrary, isExternalLibrary };
  }

  resolvedFileOf(moduleSpecifier: ts.Node): string | undefined {
    const declarations = this.#checker.getSymbolAtLocation(moduleSpecifier)?.declarations;
    return declarations?.find(this.#ts.isSourceFile)?.fileName;
  }

  typeAt(node: ts.Node): ts.Type {
    return this.#checker.getTypeAtLocation(node);
  }

  symbolAt(node: ts.Node): ts.Symbol | undefined {
    return this.#checker.getSymbolAtLocation(node);
  }

  signatureAt(call: ts.CallLikeExpression): ts.Signature | undefined {
    const signature = this.#checker.getResolvedSignature(call);
    return signature && hasSource(signature, this.#checker) ? signature : undefined;
  }

  contextualTypeAt(node: ts.Expression): ts.Type | undefined {
    return this.#checker.getContextualType(node);
  }

  shorthandValueAt(property: ts.Node): ts.Symbol | undefined {
    return this.#checker.getShorthandAssignmentValueSymbol(property);
  }

  signatureDeclaredBy(node: ts.SignatureDeclaration): ts.Signature | undefined {
    return this.#checker.getSignatureFromDeclaration(node);
  }

  resolveName(name: string, meaning: ts.SymbolFlags, at?: ts.Node): ts.Symbol | undefined {
    return this.#checker.resolveName(name, at, meaning, false);
  }

  jsDocTagsAt(node: ts.Node, name?: string): JsDocTag[] {
    const tags = this.#ts.getJSDocTags(node).filter((tag) => !name || tag.tagName.text === name);
    return tags.map((tag) => ({
      name: tag.tagName.text,
      text: this.#ts.getTextOfJSDocComment(tag.comment) ?? '',
    }));
  }

  intrinsic(name: IntrinsicName): ts.Type {
    const checker = this.#checker;
    const { factory, SyntaxKind } = this.#ts;
    switch (name) {
      case 'any':
        return checker.getAnyType();
      case 'never':
        return checker.getNeverType();
      case 'void':
        return checker.getVoidType();
      case 'undefined':
        return checker.getUndefinedType();
      case 'null':
        return checker.getNullType();
      case 'string':
        return checker.getStringType();
      case 'number':
        return checker.getNumberType();
      case 'bigint':
        return checker.getBigIntType();
      case 'boolean':
        return checker.getBooleanType();
      case 'symbol':
        return checker.getESSymbolType();
      case 'unknown':
        return this.#keywordType(factory.createKeywordTypeNode(SyntaxKind.UnknownKeyword));
      case 'object':
        return this.#keywordType(factory.createKeywordTypeNode(SyntaxKind.ObjectKeyword));
    }
  }

  literal(value: LiteralValue): ts.Type {
    const checker = this.#checker;
    if (typeof value === 'string') return checker.getStringLiteralType(value);
    if (typeof value === 'number') return checker.getNumberLiteralType(value);
    if (typeof value === 'boolean') return value ? checker.getTrueType() : checker.getFalseType();
    return bigIntLiteral(this.#ts, checker, value);
  }

  literalValue(type: FullType & Partial<Pick<ts.LiteralType, 'value'>>): LiteralValue {
    const { value } = type;
    if (value === undefined) return type.intrinsicName === 'true';
    return typeof value === 'object'
      ? BigInt(value.base10Value) * (value.negative ? -1n : 1n)
      : value;
  }

  isErrorType(type: FullType): boolean {
    return type.intrinsicName === 'error' || type.aliasSymbol !== undefined;
  }

  isAssignable(source: ts.Type, target: ts.Type): boolean {
    return this.#checker.isTypeAssignableTo(source, target);
  }

  isArray(type: ts.Type): boolean {
    return this.#checker.isArrayType(type);
  }

  print(type: ts.Type): string {
    return this.#checker.typeToString(type);
  }

  linkedType(type: FullType, link: TypeLink): ts.Type | undefined {
    const checker = this.#checker;
    switch (link) {
      case 'apparent':
        return checker.getApparentType(type);
      case 'awaited':
        return checker.getAwaitedType(type);
      case 'baseConstraint':
        return checker.getBaseConstraintOfType(type);
      case 'declaredConstraint':
        return this.#declaredConstraint(type);
      case 'default':
        return checker.getDefaultFromTypeParameter(type);
      case 'literalBase':
        return checker.getBaseTypeOfLiteralType(type);
      case 'nonNullable':
        return checker.getNonNullableType(type);
      case 'widened':
        return checker.getWidenedType(type);
      case 'regular':
        return type.regularType;
      case 'operand':
        return type.type;
      case 'substituted':
        return type.baseType;
      case 'checkType':
      case 'extendsType':
      case 'indexType':
      case 'objectType':
      case 'target':
        return type[link];
      case 'trueType':
        return this.#withPartsResolved(type).resolvedTrueType;
      case 'falseType':
        return this.#withPartsResolved(type).resolvedFalseType;
      case 'mappedKeys':
        return this.#withPartsResolved(type).constraintType;
      case 'mappedName':
        return this.#withPartsResolved(type).nameType;
      case 'mappedParameter':
        return this.#withPartsResolved(type).typeParameter;
      case 'mappedTemplate':
        return this.#withPartsResolved(type).templateType;
    }
  }

  linkedTypes(type: ts.Type, link: TypeListLink): readonly ts.Type[] {
    switch (link) {
      case 'aliasTypeArguments':
        return type.aliasTypeArguments ?? [];
      case 'baseTypes':
        return this.#checker.getBaseTypes(type as ts.InterfaceType);
      case 'members':
        return (type as ts.UnionType).types;
      case 'typeArguments':
        return this.#checker.getTypeArguments(type as ts.TypeReference);
      case 'typeParameters':
        return (type as ts.InterfaceType).typeParameters ?? [];
    }
  }

  tupleLayout(target: ts.TupleType): ReturnType<Driver['tupleLayout']> {
    if (!(target.objectFlags & this.#ts.ObjectFlags.Tuple)) return undefined;
    return { flags: target.elementFlags, isReadonly: target.readonly };
  }

  symbolOfType(type: ts.Type): ts.Symbol | undefined {
    return type.getSymbol();
  }

  aliasOfType(type: ts.Type): ts.Symbol | undefined {
    return type.aliasSymbol;
  }

  properties(type: ts.Type): ts.Symbol[] {
    return this.#checker.getPropertiesOfType(type);
  }

  property(type: ts.Type, name: string): ts.Symbol | undefined {
    return this.#checker.getPropertyOfType(type, name);
  }

  indexSignatures(type: ts.Type): ReturnType<Driver['indexSignatures']> {
    return this.#checker
      .getIndexInfosOfType(type)
      .map(({ keyType, type: valueType, isReadonly }) => ({ keyType, valueType, isReadonly }));
  }

  signatures(type: ts.Type, kind: 'call' | 'construct'): readonly ts.Signature[] {
    const { Call, Construct } = this.#ts.SignatureKind;
    return this.#checker.getSignaturesOfType(type, kind === 'call' ? Call : Construct);
  }

  typeOfSymbol(symbol: ts.Symbol): ts.Type {
    return this.#checker.getTypeOfSymbol(symbol);
  }

  typeOfSymbolAt(symbol: ts.Symbol, at: ts.Node): ts.Type {
    return this.#checker.getTypeOfSymbolAtLocation(symbol, at);
  }

  typeNamedBy(symbol: ts.Symbol): ts.Type {
    return this.#checker.getDeclaredTypeOfSymbol(symbol);
  }

  aliasTarget(symbol: ts.Symbol, steps: 'one' | 'all'): ts.Symbol | undefined {
    if (steps === 'one') return this.#checker.getImmediateAliasedSymbol(symbol);
    const target = this.#checker.getAliasedSymbol(symbol);
    return this.#checker.isUnknownSymbol(target) ? undefined : target;
  }

  parentOf(symbol: FullSymbol): ts.Symbol | undefined {
    return symbol.parent && this.#checker.getMergedSymbol(symbol.parent);
  }

  exportsOf(symbol: ts.Symbol): ts.Symbol[] {
    return this.#checker.getExportsOfModule(symbol);
  }

  isReadonly(symbol: FullSymbol): boolean {
    const { SymbolFlags, ModifierFlags, NodeFlags } = this.#ts;
    const { flags, valueDeclaration: declaration } = symbol;
    if (flags & SymbolFlags.Transient && (symbol.links?.checkFlags ?? 0) & READONLY_CHECK_FLAG) {
      return true;
    }
    if (flags & SymbolFlags.EnumMember) return true;
    if (flags & SymbolFlags.Accessor) return !(flags & SymbolFlags.SetAccessor);
    if (!declaration) return false;
    return flags & SymbolFlags.Variable
      ? (this.#ts.getCombinedNodeFlags(declaration) & NodeFlags.Constant) !== 0
      : (this.#ts.getCombinedModifierFlags(declaration) & ModifierFlags.Readonly) !== 0;
  }

  jsDocTags(symbol: ts.Symbol): JsDocTag[] {
    return symbol
      .getJsDocTags(this.#checker)
      .map(({ name, text }) => ({ name, text: this.#ts.displayPartsToString(text) }));
  }

  declarations(symbol: ts.Symbol): readonly ts.Declaration[] {
    return symbol.declarations ?? [];
  }

  fileOfDeclaration(declaration: ts.Node): string {
    return declaration.getSourceFile().fileName;
  }

  resolveDeclaration(declaration: ts.Node): ts.Node {
    return declaration;
  }

  declarationOfSignature({ declaration }: ts.Signature): ts.Node | undefined {
    // For a tag such as `<div>` the compiler makes one up, which is in no file.
    return declaration && declaration.pos >= 0 ? declaration : undefined;
  }

  parameters(signature: ts.Signature): readonly ts.Symbol[] {
    return signature.parameters;
  }

  parameterTypes(signature: ts.Signature): readonly ts.Type[] {
    return signature.parameters.map((each) => this.typeOfSymbol(each));
  }

  thisParameter(signature: ts.Signature): ts.Symbol | undefined {
    return signature.thisParameter;
  }

  hasRestParameter(signature: FullSignature): boolean {
    return (signature.flags & HAS_REST_PARAMETER) !== 0;
  }

  typeParameters(signature: ts.Signature): readonly ts.Type[] {
    return signature.typeParameters ?? [];
  }

  typeArgumentsOfCall(signature: ts.Signature): readonly ts.Type[] {
    return typeArgumentsOf(this.#checker, signature);
  }

  genericSignature(signature: FullSignature): ts.Signature | undefined {
    return signature.target;
  }

  returnType(signature: ts.Signature): ts.Type {
    return this.#checker.getReturnTypeOfSignature(signature);
  }

  predicate(signature: ts.Signature): ts.TypePredicate | undefined {
    return this.#checker.getTypePredicateOfSignature(signature);
  }

  /** Older checkers have no getter for some keywords. */
  #keywordType(keyword: ts.TypeNode): ts.Type {
    return typeOfMadeNode(this.#ts, this.#checker, keyword);
  }

  /** The checker fills in `constraint` on its way to the base constraint. */
  #declaredConstraint(type: ts.Type & { constraint?: ts.Type }): ts.Type | undefined {
    if (this.#checker.getBaseConstraintOfType(type)) return type.constraint;
    // With no base, it is either another unconstrained generic or a marker, which is an object type.
    const isMarker = (type.constraint?.flags ?? 0) & this.#ts.TypeFlags.Object;
    return isMarker ? undefined : type.constraint;
  }

  /** The parts of mapped and conditional types are lazy, and only printing asks for them all. */
  #withPartsResolved(type: FullType): FullType {
    if (type.flags & this.#ts.TypeFlags.Object) {
      for (const property of this.#checker.getPropertiesOfType(type).slice(0, 1)) {
        this.#checker.getTypeOfSymbol(property);
      }
    }
    if (!type.templateType && !(type.resolvedTrueType && type.resolvedFalseType)) {
      const { InTypeAlias, IgnoreErrors } = this.#ts.NodeBuilderFlags;
      this.#checker.typeToTypeNode(type, undefined, InTypeAlias | IgnoreErrors);
    }
    return type;
  }
}

/** A call that does not resolve gets a placeholder signature, which returns the error type. */
function hasSource(signature: ts.Signature, checker: ts.TypeChecker): boolean {
  if (signature.declaration) return true;
  return (checker.getReturnTypeOfSignature(signature) as FullType).intrinsicName !== 'error';
}
