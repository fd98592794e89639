import type { DeclarationHandle, JsDocTag, NodeHandle } from '../driver';
import type { Registry } from './registry';
import type { Signature } from './signature';
import type { TypeSymbol } from './symbol';
import type { ChildField, ChildListField, DeclarationKind } from './syntax-names';
import type { Type } from './type';
import { hasFlag } from './vocabulary';

/**
 * A keyword before a declaration.
 *
 * @example
 * const isAbstract = symbol.declarations.some((each) => each.hasModifier('Abstract'));
 */
export type Modifier =
  | 'Abstract'
  | 'Accessor'
  | 'Async'
  | 'Const'
  | 'Declare'
  | 'Default'
  | 'Export'
  | 'Override'
  | 'Private'
  | 'Protected'
  | 'Readonly'
  | 'Static';

const NAMED_SIGNATURE = /^(?:FunctionDeclaration|MethodSignature)$/;

type Fields = Readonly<Record<string, unknown>>;

/**
 * A declaration in any file of the program, or a piece of its syntax. `kind` and `fileName` are
 * free; anything else may fetch the tree of that file.
 *
 * @example
 * const isStatic = symbol.declarations.some((each) => each.hasModifier('Static'));
 */
export class Declaration {
  /** The name of its `SyntaxKind`, such as `'MethodDeclaration'`. */
  readonly kind: DeclarationKind;
  readonly #registry: Registry;
  readonly #reference: DeclarationHandle;
  #node: NodeHandle | undefined;
  #type?: Type;

  /** @internal */
  constructor(registry: Registry, reference: DeclarationHandle, node?: NodeHandle) {
    this.#registry = registry;
    this.#reference = reference;
    this.#node = node;
    this.kind = registry.vocabulary.syntaxName(reference.kind);
  }

  /** @internal */
  get handle(): NodeHandle {
    return (this.#node ??= this.#registry.driver.resolveDeclaration(this.#reference));
  }

  get fileName(): string {
    return this.#registry.mapped.nameOf(this.#compilerName);
  }

  get #compilerName(): string {
    return (
      this.#node?.getSourceFile().fileName ??
      this.#registry.driver.fileOfDeclaration(this.#reference)
    );
  }

  get isInDefaultLibrary(): boolean {
    const { fileName } = this;
    return fileName.endsWith('.d.ts') && this.#registry.originOf(fileName).isDefaultLibrary;
  }

  /** Whether its file was found by resolving a package. */
  get isInExternalLibrary(): boolean {
    return this.#registry.originOf(this.fileName).isExternalLibrary;
  }

  /** Whether it is under `declare`, or in a declaration file. */
  get isAmbient(): boolean {
    return hasFlag(this.handle.flags, this.#registry.driver.enums.NodeFlags, 'Ambient');
  }

  /** Whether it has a `?` after its name. */
  get isOptional(): boolean {
    return (this.child('questionToken') ?? this.child('postfixToken'))?.kind === 'QuestionToken';
  }

  /** In a component, it is empty for code that the framework's tool made up. */
  get range(): readonly [start: number, end: number] {
    const range = [this.handle.getStart(), this.handle.end] as const;
    return (
      this.#registry.mappedFileBehind(this.#compilerName)?.offsets().toOriginal(range) ?? range
    );
  }

  /** @internal */
  get isMadeUp(): boolean {
    const [start, end] = this.range;
    return start === end;
  }

  /** @internal */
  get textOfFile(): string {
    const mapped = this.#registry.mappedFileBehind(this.#compilerName);
    return mapped?.source ?? this.handle.getSourceFile().text;
  }

  /** As it was written, unless a framework's tool made all of it up. */
  get text(): string {
    const mapped = this.#registry.mappedFileBehind(this.#compilerName);
    const written = mapped?.source.slice(...this.range) ?? '';
    return written === '' ? this.handle.getText() : written;
  }

  get parent(): Declaration | undefined {
    const { parent } = this.handle;
    return parent && this.#registry.node(parent);
  }

  /** The first JSDoc tag of a name. Unlike `jsDocTags`, it rarely fetches a tree to find none. */
  jsDocTag(name: string): JsDocTag | undefined {
    if (!this.#mayHaveTag(name)) return undefined;
    return this.#registry.driver.jsDocTagsAt(this.handle, name)[0];
  }

  #mayHaveTag(tag: string): boolean {
    const { programText, driver } = this.#registry;
    const index = programText.indexOf(tag);
    if (!index.suspectsDeclaration(this.#compilerName, this.kind)) return false;
    if (this.#node || !NAMED_SIGNATURE.test(this.kind) || !this.isInDefaultLibrary) return true;
    const name = driver.symbolDeclaredBy?.(this.#reference)?.name;
    return name === undefined || index.suspectsName(name);
  }

  /** The tags of its own JSDoc comment: those of one overload, say. */
  get jsDocTags(): readonly JsDocTag[] {
    return this.#registry.driver.jsDocTagsAt(this.handle);
  }

  /** The type of the thing declared, or of the expression or annotation that this is. */
  get type(): Type {
    const { driver } = this.#registry;
    return (this.#type ??= this.#registry.type(
      driver.typeAt(this.handle) ?? driver.intrinsic('any'),
    ));
  }

  /** The symbol of the thing declared, or the one that this name refers to. */
  get symbol(): TypeSymbol | undefined {
    const name = this.child('name') ?? this;
    return this.#registry.symbol(this.#registry.driver.symbolAt(name.handle));
  }

  /** The signature that a function, a method or an overload declares. */
  get signature(): Signature | undefined {
    if (!('parameters' in this.handle) || !this.handle.parameters) return undefined;
    return this.#registry.signature(this.#registry.driver.signatureDeclaredBy(this.handle));
  }

  /** A child by the compiler's name for it: `'name'`, `'type'`, `'initializer'`, `'body'`. */
  child(field: ChildField): Declaration | undefined {
    const child = (this.handle as unknown as Fields)[field] as NodeHandle | undefined;
    return child && this.#registry.node(child);
  }

  /** A list of children by name (`'parameters'`, `'members'`), or all children. */
  children(field?: ChildListField): readonly Declaration[] {
    const children: NodeHandle[] = [];
    if (field === undefined) this.handle.forEachChild((child) => void children.push(child));
    else children.push(...(((this.handle as unknown as Fields)[field] ?? []) as NodeHandle[]));
    return children.map((child) => this.#registry.node(child));
  }

  hasModifier(modifier: Modifier): boolean {
    return this.children('modifiers').some(({ kind }) => kind === `${modifier}Keyword`);
  }

  /** Whether both stand for the same piece of source. */
  isSameAs(other: Declaration): boolean {
    return this.kind === other.kind && this.handle === other.handle;
  }
}
