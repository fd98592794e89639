import { ENGINES, inspect } from '../../test/inspect';
import { withTypes } from '../../test/with-types';
import { forEachNode } from '../syntax/traverse';
import type { Type } from './model/type';

const SAMPLE = `
import def, { named as renamed, type Shape } from './other';
enum Level { Low, High = 'h'.length }
const enum Named { A = 'a' }
interface Box<T extends string = 'x'> extends Shape { readonly item?: T; [key: number]: T }
type Keys<T> = { [K in keyof T as \`get\${K & string}\`]: T[K] };
type Pick1<T> = T extends string ? 1n : -2n;
abstract class Base<T> implements Shape {
  area = 1; static #count = 0; declare hidden: null; accessor seen = false; bare;
  constructor(private readonly \\u0076alue: T, { a }: { a?: 1 } = {}) {}
  get size(): number { return Base.#count; }
  abstract run(...rest: [a: string, b?: number, ...boolean[]]): this is Base<string>;
}
export async function work<T extends Box | undefined>(box: T, [first]: string[], key: keyof T) {
  let unset; const short = { first, key, method() { return this.first; } };
  for (const each of [1, 2] as const) unset = box?.item?.length! + each;
  return (await Promise.resolve(<Shape>def)) satisfies Shape, \`\${renamed}😀\`, new Map<T, Keys<T>>(), short;
}`;
const FILES = {
  'other.ts': `export interface Shape { area: number }
    /** @deprecated Use the default. */ export const named = Symbol();
    export default { area: 2 };`,
};

/** A description that does not depend on the order of a union. */
function summary(type: Type): string {
  const members = type.members.map(summary).sort().join();
  return [
    type.kind,
    type.isEnum,
    type.isError,
    type.value,
    type.symbol?.name.replace(/^__.*/, ''),
    members,
  ].join(' ');
}

it('gives the same type and symbol for every node on both engines', () => {
  const [classic, native] = ENGINES.map((engine) =>
    inspect(
      engine,
      SAMPLE,
      ({ types }) => {
        const lines: string[] = [];
        forEachNode(types.sourceCode, types.sourceCode.ast, (node) => {
          if (
            !/Expression$|^Identifier$|^Literal$|^TS\w*(Type|Keyword|Reference|Heritage|Implements|Member|Parameter)$|Declarator|Property(Definition)?$|Pattern$/.test(
              node.type,
            )
          )
            return;
          if (types.sourceCode.getText(node) === 'constructor') return;
          const symbol = types.symbolOf(node)?.name.replace(/^__.*/, '');
          const place = `${node.type} ${types.sourceCode.getText(node).slice(0, 30)}`;
          lines.push(`${place}: ${summary(types.typeOf(node))} ${String(symbol)}`);
        });
        return lines;
      },
      { files: FILES },
    ),
  );
  expect(classic?.length).toBeGreaterThan(150);
  expect(native).toEqual(classic);
});

describe.each(ENGINES)('on the %s engine', (engine) => {
  const ask = <Result>(read: Parameters<typeof inspect<Result>>[2]) =>
    inspect(engine, SAMPLE, read, { files: FILES });

  it('takes generic types apart', () => {
    ask(({ types, find }) => {
      const box = types.resolveName('Box', 'Type', find('unset'))?.namedType;
      const [parameter] = box?.typeParameters ?? [];
      expect([parameter?.declaredConstraint?.text, parameter?.default?.value]).toEqual([
        'string',
        'x',
      ]);
      expect(box?.baseTypes.map(({ text }) => text)).toEqual(['Shape']);
      expect(box?.indexSignatures.map(({ keyType }) => keyType.kind)).toEqual(['number']);
      expect(box?.property('item')?.isReadonly).toBe(true);
      expect(box?.property('item')?.declarations[0]?.isOptional).toBe(true);

      const conditional = types.typeOf(find('T extends string ? 1n : -2n')).conditional;
      expect([conditional?.whenTrue.value, conditional?.whenFalse.value]).toEqual([1n, -2n]);
      const mapped = types.typeOf(find('Keys<T>')).mapped;
      expect([mapped?.keys.kind, mapped?.name?.kind, mapped?.template.kind]).toEqual([
        'keyof',
        'templateLiteral',
        'indexedAccess',
      ]);
      expect(types.typeOf(find('keyof T')).operand?.kind).toBe('typeParameter');
    });
  });

  it('describes signatures', () => {
    ask(({ types, find }) => {
      const base = types.resolveName('Base', 'Type', find('unset'))?.namedType;
      const [run] = base?.property('run')?.type.callSignatures ?? [];
      expect(run?.predicate).toMatchObject({ asserts: false, subject: 'this' });
      expect(run?.hasRestParameter).toBe(true);
      expect(run?.declaration?.hasModifier('Abstract')).toBe(true);
      expect(run?.declaration && types.nodeOf(run.declaration)?.loc.start.line).toBe(12);
      const kinds = run?.parameters[0]?.type.tuple?.elements.map(({ kind }) => kind);
      expect(kinds).toEqual(['required', 'optional', 'rest']);

      const call = types.signatureOf(find('Promise.resolve(<Shape>def)') as never);
      expect(call?.typeArguments.map(({ text }) => text)).toEqual(['Shape']);
      expect(call?.generic?.typeParameters).toHaveLength(1);
      expect(call?.returnType.awaited?.text).toBe('Shape');
      expect(call?.declaration?.isInDefaultLibrary).toBe(true);
    });
  });

  it('follows imports', () => {
    ask(({ types, find }) => {
      const target = types.symbolOf(find('renamed'))?.resolved;
      const tags = [{ name: 'deprecated', text: 'Use the default.' }];
      expect([target?.jsDocTags, target?.declarations[0]?.jsDocTags]).toEqual([tags, tags]);
      expect(types.resolvedFileOf(find("'./other'") as never)).toMatch(/\/other\.ts$/);
    });
  });

  it('finds the members that only an instantiation has', () => {
    const code = `
      const mix = <T extends object>(Base: new () => T) => {
        // @ts-expect-error -- the base has no members that are known here
        class Mixed extends Base {}
        return new Mixed();
      };
      const mixed = mix(class { size = 1 });
      const list = [mixed];`;
    inspect(engine, code, ({ types, find }) => {
      const [mixed, list] = [types.typeOf(find('mixed')), types.typeOf(find('list'))];
      expect([mixed.property('size')?.type.kind, mixed.property('other')]).toEqual([
        'number',
        undefined,
      ]);
      expect([list.indexSignatures[0]?.valueType === mixed, list.callSignatures]).toEqual([
        true,
        [],
      ]);
    });
  });

  it('looks types up', () => {
    ask(({ types: { checker } }) => {
      expect([checker.intrinsic('unknown').kind, checker.intrinsic('object').kind]).toEqual([
        'unknown',
        'nonPrimitive',
      ]);
      expect([checker.literal(-1n).value, checker.literal(true).value]).toEqual([-1n, true]);
      const array = checker.global('Array')?.namedType;
      expect([array?.isArray, array?.wellKnownProperty('iterator')?.is('Method')]).toEqual([
        true,
        true,
      ]);
    });
  });
});

it.each(ENGINES)('holds literals against each other as the %s compiler does', (engine) => {
  const names = ['1', '2', '"1"', '1n', 'true', 'false', 'Level.Low', '0', 'Named.A', '"a"'];
  const prelude = "enum Level { Low, High } enum Named { A = 'a', B = 'b' }";
  withTypes(engine, prelude, names, (literals, { checker }) => {
    const pairs = literals.flatMap((source, from) =>
      literals.flatMap((target, to) =>
        from !== to && source.isAssignableTo(target) ? [[names[from], names[to]].join(' to ')] : [],
      ),
    );
    expect(pairs).toEqual(['Level.Low to 0', '0 to Level.Low', 'Named.A to "a"']);
    expect(checker.literal(1).isAssignableTo(literals[0] as Type)).toBe(true);
  });
});
