import type * as Ast from '@typescript/native/ast';
import type * as Proto from '@typescript/native/proto';
import type * as Api from '@typescript/native/sync';

import { enumsOf } from '../compiler-enums';
import type {
  CompilerEnums,
  Driver,
  FileOrigin,
  IntrinsicName,
  JsDocTag,
  LiteralValue,
  OpenFile,
  ProgramFile,
  TypeLink,
  TypeListLink,
} from '../driver';
import type { MappedFile } from '../mapped/mapped-files';
import { isScript } from '../project/default-config';
import { mappedByCompiler } from './content-mapped';
import { LintedFiles } from './linted-files';
import { Lookahead } from './lookahead';
import type { Session } from './session';
import {
  Handles,
  RemoteDeclaration,
  type RemoteSignature,
  type RemoteSymbol,
  type RemoteType,
} from './wire/handles';
import { askIntrinsic, askLiteral, valueOfLiteral } from './wire/literals';
import { locationOf } from './wire/node-table';
import { Outbox } from './wire/outbox';
import {
  asSymbol,
  LINKED_TYPE,
  LINKED_TYPES,
  OF_SIGNATURE,
  OF_SYMBOL,
  OF_TYPE,
} from './wire/questions';
import { garbled, isGarbled, valueOfPrinted } from './wire/surrogates';

/** As the compiler spells them. `'0'` is also `0n`. */
const FALSY_VALUES: readonly unknown[] = ['', 0, '0', false];

/** Answers from the compiler's own process: TypeScript 7. */
export class NativeDriver implements Driver {
  readonly engine = 'native';
  readonly enums: CompilerEnums;
  readonly compilerOptions: Readonly<Record<string, unknown>>;
  readonly files: () => readonly ProgramFile[];
  readonly linted: LintedFiles;
  readonly #session: Session;
  readonly #program: Api.Program;
  readonly #outbox: Outbox;
  readonly #handles: Handles;
  readonly #lookahead: Lookahead<Handles>;
  readonly #intrinsics: Partial<Record<IntrinsicName, RemoteType>> = {};
  /** The program's file names by their lower case, which is how handles may spell them. */
  #byLowerCase?: ReadonlyMap<string, string>;
  #isCaseSensitive?: boolean;

  constructor(
    session: Session,
    snapshot: Api.Snapshot,
    project: Api.Project,
    files: () => readonly ProgramFile[],
  ) {
    const { module } = session;
    this.#session = session;
    this.#program = project.program;
    this.#outbox = new Outbox(session.connection, snapshot, project);
    this.#handles = new Handles(module, this.#outbox);
    this.#lookahead = new Lookahead(session.routes, this.#outbox, this.#handles);
    this.linted = new LintedFiles(session, project.program, this.#outbox, this.#lookahead);
    this.files = files;
    this.enums = enumsOf({ ...module.ast, ...module.api });
    this.compilerOptions = { ...project.program.getCompilerOptions() };
  }

  sourceFile(fileName: string): Ast.SourceFile | undefined {
    return this.#program.getSourceFile(fileName);
  }

  openFile(fileName: string): OpenFile<number> | undefined {
    return this.linted.open(fileName);
  }

  mappedFile(fileName: string): MappedFile | undefined {
    const mayBeMapped = !isScript(fileName) && !fileName.endsWith('.json');
    const file = mayBeMapped ? this.sourceFile(fileName) : undefined;
    return file && mappedByCompiler(file);
  }

  originOf(fileName: string): FileOrigin {
    const metadata = this.#program.getSourceFileMetadata(fileName);
    return {
      isDefaultLibrary: metadata?.isDefaultLibrary ?? false,
      isExternalLibrary: metadata?.isFromExternalLibrary ?? false,
    };
  }

  resolvedFileOf(moduleSpecifier: Ast.Node): string | undefined {
    const symbol = this.symbolAt(moduleSpecifier);
    const { SourceFile }: { SourceFile: number } = this.#session.module.ast.SyntaxKind;
    const file = symbol && this.declarations(symbol).find(({ kind }) => kind === SourceFile);
    return file && this.fileOfDeclaration(file);
  }

  typeAt(node: Ast.Node): RemoteType {
    return this.#handles.type(this.#outbox.ask('getTypeAtLocation', at(node)));
  }

  symbolAt(node: Ast.Node): RemoteSymbol | undefined {
    return this.#symbol(this.#outbox.ask('getSymbolAtLocation', at(node)));
  }

  signatureAt(call: Ast.Node): RemoteSignature | undefined {
    const data = this.#outbox.ask('getResolvedSignature', at(call));
    return this.#handles.resolved(this.#handles.signature(data));
  }

  contextualTypeAt(node: Ast.Node): RemoteType | undefined {
    const data = this.#outbox.ask('getContextualType', at(node));
    return data ? this.#handles.type(data) : undefined;
  }

  shorthandValueAt(property: Ast.Node): RemoteSymbol | undefined {
    return this.#symbol(this.#outbox.ask('getShorthandAssignmentValueSymbol', at(property)));
  }

  signatureDeclaredBy(node: Ast.Node): RemoteSignature {
    return this.#handles.signature(this.#outbox.ask('getSignatureFromDeclaration', at(node)));
  }

  resolveName(name: string, meaning: number, node?: Ast.Node): RemoteSymbol | undefined {
    return this.#symbol(this.#outbox.ask('resolveName', { name, meaning, ...(node && at(node)) }));
  }

  jsDocTagsAt(node: Ast.Node, name?: string): JsDocTag[] {
    const { getJSDocTags, getTextOfJSDocComment, isModuleDeclaration } = this.#session.module.ast;
    // The comment on `namespace A.B` is about both names, as it is in TypeScript 6.
    const isInnerName = isModuleDeclaration(node) && isModuleDeclaration(node.parent);
    if (isInnerName) return this.jsDocTagsAt(node.parent, name);
    const tags = getJSDocTags(node).filter((tag) => !name || tag.tagName.text === name);
    return tags.map((tag) => ({
      name: tag.tagName.text,
      text: getTextOfJSDocComment(tag.comment)?.trim() ?? '',
    }));
  }

  intrinsic(name: IntrinsicName): RemoteType {
    return (this.#intrinsics[name] ??= this.#handles.type(askIntrinsic(this.#outbox, name)));
  }

  literal(value: LiteralValue): RemoteType {
    return this.#handles.type(askLiteral(this.#outbox, value));
  }

  literalValue(type: RemoteType): LiteralValue {
    const value = valueOfLiteral(type.data, this.#session.module.api);
    if (typeof value !== 'string' || !isGarbled(value)) return value;
    return valueOfPrinted(this.print(type)) ?? value;
  }

  isErrorType({ data }: RemoteType): boolean {
    return data.intrinsicName === 'error';
  }

  isAssignable(source: RemoteType, target: RemoteType): boolean {
    // Many types are held against the same keyword or falsy value, so the lookahead can learn that.
    const { intrinsicName, value } = source.data;
    return intrinsicName !== undefined || FALSY_VALUES.includes(value)
      ? this.#lookahead.ask(OF_TYPE.takes(source.id), target)
      : this.#outbox.ask('isTypeAssignableTo', { source: source.id, target: target.id });
  }

  isAssignableToEach(source: RemoteType, targets: readonly RemoteType[]): boolean[] {
    return this.#outbox.askEach(
      'isTypeAssignableTo',
      targets.map(({ id }) => ({ source: source.id, target: id })),
    );
  }

  isArray(type: RemoteType): boolean {
    // Only an interface named `Array` or `ReadonlyArray` can be, and its symbol is wanted anyway.
    const name = this.symbolOfType(type)?.name ?? '';
    return name.endsWith('Array') && this.#lookahead.ask(OF_TYPE.isArray, type);
  }

  print({ id }: RemoteType): string {
    return this.#outbox.ask('typeToString', { type: id }) as string;
  }

  linkedType(type: RemoteType, link: TypeLink): RemoteType | undefined {
    return this.#lookahead.ask(LINKED_TYPE[link], type);
  }

  linkedTypes(type: RemoteType, link: TypeListLink): readonly RemoteType[] {
    return this.#lookahead.ask(LINKED_TYPES[link], type);
  }

  tupleLayout({ data }: RemoteType): ReturnType<Driver['tupleLayout']> {
    if (data.fixedLength === undefined) return undefined;
    return { flags: data.elementFlags ?? [], isReadonly: data.readonly === true };
  }

  symbolOfType(type: RemoteType): RemoteSymbol | undefined {
    return this.#lookahead.ask(OF_TYPE.symbol, type);
  }

  aliasOfType(type: RemoteType): RemoteSymbol | undefined {
    return this.#lookahead.ask(OF_TYPE.alias, type);
  }

  properties(type: RemoteType): readonly RemoteSymbol[] {
    return this.#lookahead.ask(OF_TYPE.properties, type);
  }

  property(type: RemoteType, name: string): RemoteSymbol | undefined {
    const sent = garbled(name);
    if (isGarbled(sent)) return this.properties(type).find((each) => each.name === sent);
    return this.#lookahead.ask(OF_TYPE.property(name), type);
  }

  indexSignatures(type: RemoteType): ReturnType<Driver['indexSignatures']> {
    return this.#lookahead.ask(OF_TYPE.indexSignatures, type);
  }

  signatures(type: RemoteType, kind: 'call' | 'construct'): readonly RemoteSignature[] {
    return this.#lookahead.ask(OF_TYPE[kind], type);
  }

  typeOfSymbol(symbol: RemoteSymbol, siblings: readonly RemoteSymbol[]): RemoteType {
    this.#lookahead.expect(OF_SYMBOL.type, siblings);
    return this.#lookahead.ask(OF_SYMBOL.type, symbol) as RemoteType;
  }

  typeOfSymbolAt(symbol: RemoteSymbol, node: Ast.Node): RemoteType {
    const params = `${asSymbol(symbol)},"location":"${locationOf(node)}"`;
    return this.#handles.type(this.#outbox.askWith('getTypeOfSymbolAtLocation', params));
  }

  typeNamedBy(symbol: RemoteSymbol): RemoteType {
    return this.#lookahead.ask(OF_SYMBOL.namedType, symbol) as RemoteType;
  }

  aliasTarget(symbol: RemoteSymbol, steps: 'one' | 'all'): RemoteSymbol | undefined {
    const next = this.#lookahead.ask(OF_SYMBOL.aliased, symbol);
    if (steps === 'one') return next;
    // Most chains have one link, and that is wanted anyway.
    const isLast = next && !(next.flags & this.#session.module.api.SymbolFlags.Alias);
    const target = isLast ? next : this.#lookahead.ask(OF_SYMBOL.resolved, symbol);
    return target?.id === this.#handles.unknownSymbolId ? undefined : target;
  }

  parentOf(symbol: RemoteSymbol): RemoteSymbol | undefined {
    return this.#lookahead.ask(OF_SYMBOL.parent, symbol);
  }

  exportsOf(symbol: RemoteSymbol): readonly RemoteSymbol[] {
    return this.#lookahead.ask(OF_SYMBOL.exports, symbol);
  }

  isReadonly(symbol: RemoteSymbol): boolean {
    return this.#lookahead.ask(OF_SYMBOL.isReadonly, symbol);
  }

  jsDocTags(symbol: RemoteSymbol): readonly JsDocTag[] {
    return this.#lookahead.ask(OF_SYMBOL.jsDocTags, symbol);
  }

  declarations({ declarations = [] }: RemoteSymbol): readonly RemoteDeclaration[] {
    return declarations.map((text) => new RemoteDeclaration(text));
  }

  fileOfDeclaration({ path }: Pick<RemoteDeclaration, 'kind' | 'path'>): string {
    this.#isCaseSensitive ??= this.#session.api.getCanonicalFileName('A') === 'A';
    if (this.#isCaseSensitive) return path;
    this.#byLowerCase ??= new Map(
      this.files().map(({ fileName }) => [fileName.toLowerCase(), fileName]),
    );
    return this.#byLowerCase.get(path) ?? path;
  }

  symbolDeclaredBy({ index, fileId }: RemoteDeclaration): RemoteSymbol | undefined {
    const location = `${String(index)}.${fileId}`;
    return this.#symbol(this.#outbox.ask('getSymbolOfDeclarationForChecker', { location }));
  }

  resolveDeclaration({ fileId, index, path }: RemoteDeclaration): Ast.Node {
    const file = this.linted.treeAt(path);
    if (file?.handleFileKey !== fileId) {
      throw new Error(`TypeScript 7 has lost a declaration in ${path}.`);
    }
    return file.getOrCreateNodeAtIndex(index);
  }

  declarationOfSignature({ data }: RemoteSignature): RemoteDeclaration | undefined {
    return data.declaration === undefined ? undefined : new RemoteDeclaration(data.declaration);
  }

  parameters(signature: RemoteSignature): readonly RemoteSymbol[] {
    return this.#lookahead.ask(OF_SIGNATURE.parameters, signature);
  }

  parameterTypes(signature: RemoteSignature): readonly RemoteType[] {
    const canName = signature.data.parameters?.every((each) => this.#handles.referenceTo(each));
    if (canName === false) this.parameters(signature);
    return this.#lookahead.ask(OF_SIGNATURE.parameterTypes, signature);
  }

  thisParameter(signature: RemoteSignature): RemoteSymbol | undefined {
    return this.#lookahead.ask(OF_SIGNATURE.thisParameter, signature);
  }

  hasRestParameter({ data }: RemoteSignature): boolean {
    return ((data.flags ?? 0) & this.#session.module.api.SignatureFlags.HasRestParameter) !== 0;
  }

  typeParameters(signature: RemoteSignature): readonly RemoteType[] {
    return this.#lookahead.ask(OF_SIGNATURE.typeParameters, signature);
  }

  typeArgumentsOfCall(signature: RemoteSignature): readonly RemoteType[] {
    return this.#lookahead.ask(OF_SIGNATURE.typeArguments, signature);
  }

  genericSignature(signature: RemoteSignature): RemoteSignature | undefined {
    return this.#lookahead.ask(OF_SIGNATURE.generic, signature);
  }

  returnType(signature: RemoteSignature): RemoteType {
    return this.#lookahead.ask(OF_SIGNATURE.returnType, signature) as RemoteType;
  }

  predicate(signature: RemoteSignature): ReturnType<Driver['predicate']> {
    return this.#lookahead.ask(OF_SIGNATURE.predicate, signature);
  }

  #symbol(data: Proto.ProtocolSymbolResponse | null): RemoteSymbol | undefined {
    return data ? this.#handles.symbol(data) : undefined;
  }
}

function at(node: Ast.Node): { location: string } {
  return { location: locationOf(node) };
}
