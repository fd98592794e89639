import fc from 'fast-check';

import { Lookahead, Route } from './lookahead';
import type { Request } from './type-links';

interface Handle {
  readonly id: number;
}

/** A compiler whose answer to a question is the handle `step` places on. */
function setUp(size: number, failing?: number) {
  const handles = Array.from({ length: size }, (_, id) => ({ id }));
  const at = (id: number): Handle => handles[id % size] as Handle;
  const trips: number[] = [];
  const lookahead = new Lookahead(
    new Route(),
    () => 0,
    (requests) => {
      trips.push(requests.length);
      return requests.map((request) => (request as unknown as () => Handle)());
    },
  );
  const ask = (id: number, step: number) =>
    lookahead.ask(`step ${String(step)}`, [at(id)], (subject) => {
      const answer = () => {
        if (subject.id === failing) throw new Error('The compiler failed.');
        return at(subject.id + step);
      };
      return answer as unknown as Request<Handle>;
    })[0];
  const arrive = (count: number, place = 0) => {
    for (const handle of handles.slice(0, count)) lookahead.arrive(handle, place);
  };
  return { lookahead, at, ask, arrive, trips };
}

describe('Lookahead', () => {
  it('gives the answers of the compiler, whatever was asked before', () => {
    const question = fc.tuple(fc.nat(19), fc.nat(2), fc.boolean());
    fc.assert(
      fc.property(
        fc.nat(20),
        fc.array(question, { maxLength: 80, size: 'max' }),
        (count, asked) => {
          const { lookahead, at, ask, arrive } = setUp(20);
          arrive(count);
          for (const [id, step, startsFile] of asked) {
            if (startsFile && id === 0) lookahead.beginFile();
            expect(ask(id, step)).toBe(at(id + step));
          }
        },
      ),
      { seed: 1 },
    );
  });

  it('fetches the rest of a route once a question is usual on it', () => {
    const { ask, arrive, trips } = setUp(10);
    arrive(10);
    for (let id = 0; id < 10; id++) ask(id, 0);
    expect(trips).toEqual([1, 9]);
  });

  it('guesses nothing from a rare question', () => {
    const { ask, arrive, trips } = setUp(100);
    arrive(100);
    for (let id = 0; id < 3; id++) ask(id, 0);
    expect(trips).toEqual([1, 1, 1]);
  });

  it('fails only for a question that was really asked', () => {
    const { at, ask, arrive } = setUp(10, 9);
    arrive(10);
    for (let id = 0; id < 9; id++) expect(ask(id, 0)).toBe(at(id));
    expect(() => ask(9, 0)).toThrow('The compiler failed.');
  });
});
