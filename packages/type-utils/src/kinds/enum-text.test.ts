import { ENGINES, inspect } from '../../test/inspect';
import { mayHaveEnum } from './enums';

describe.each(ENGINES)('on the %s engine', (engine) => {
  const suspects = (code: string, files = {}) =>
    inspect(engine, code, ({ types }) => mayHaveEnum(types.checker), { files });

  it.each([
    'enum A{}',
    'export declare const enum $a\r\n{ B }',
    'enum /* why */ A {}',
    'enum A // why\n{}',
    'enum Größe {}',
    'enum\u00a0A {}',
    'enum \\u0041 {}',
  ])('suspects %j', (code) => {
    expect(suspects(code)).toBe(true);
  });

  it('suspects an enum in another file, whatever its name', () => {
    expect(suspects('', { 'other.ts': 'enum 色 {}' })).toBe(true);
  });

  it.each([
    ['enum A { B }', true],
    [`enum A { B = 'b', C = 1 }`, true],
    [`enum A { B = 'b', /* } */ C = 1 }`, true],
    ['/** An enum. */ enum A { B }', true],
    [`enum A { B = 'b', C = "c" } enum Empty {}`, false],
    ['/**\n * enum A { B }\n */ // enum C { D }', false],
  ])('knows whether %j may have a numeric one', (code, expected) => {
    expect(inspect(engine, code, ({ types }) => mayHaveEnum(types.checker, 'numeric'))).toBe(
      expected,
    );
  });

  it('clears other uses of the word, and the standard library', () => {
    expect(suspects("z.enum(['a']); const enumerate = { enum: 'an enum value' };")).toBe(false);
  });
});
