import fc from 'fast-check';

import { Lookahead, newSteps, type Question, Subject } from './lookahead';
import { Route } from './route';
import type { Request } from './wire/outbox';

class Handle extends Subject {
  constructor(readonly id: number) {
    super(0);
  }
}

const [firstPlace, anywhere] = [newSteps(2), newSteps()];

/** A compiler whose answer to a question is the handle `distance` places on. */
function setUp(size: number, failing?: number, root = new Route()) {
  const handles = Array.from({ length: size }, (_, id) => new Handle(id));
  const at = (id: number): Handle => handles[id % size] as Handle;
  const trips: number[] = [];
  const waiting: Request[] = [];
  const flush = () => {
    trips.push(waiting.length);
    for (const request of waiting.splice(0)) {
      const [id = 0, distance = 0] = request.params().split(',').map(Number);
      if (id === failing) request.fail('The compiler failed.');
      else request.receive(id + distance);
    }
  };
  const outbox = { add: (request: Request) => waiting.push(request), collect: jest.fn(), flush };
  const lookahead = new Lookahead(root, outbox, undefined);
  const questions = [0, 1, 2].map((distance): Question<undefined, Handle, Handle> => ({
    step: newSteps(),
    method: 'getApparentType',
    weight: 1,
    params: ({ id }) => [id, distance].join(),
    read: at,
  }));
  const ask = (id: number, distance: number) =>
    lookahead.ask(questions[distance] as Question<undefined, Handle, Handle>, at(id));
  const arrive = (from: number, to: number, place = 0) => {
    for (const handle of handles.slice(from, to)) {
      lookahead.arrive(handle, firstPlace + place, undefined, anywhere);
    }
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
          arrive(0, count);
          for (const [id, distance, endsFile] of asked) {
            if (endsFile && id === 0) lookahead.endFile();
            expect(ask(id, distance)).toBe(at(id + distance));
          }
        },
      ),
      { seed: 1 },
    );
  });

  it('fetches the rest of a route once a question is usual on it', () => {
    const { ask, arrive, trips } = setUp(10);
    arrive(0, 10);
    for (let id = 0; id < 10; id++) ask(id, 0);
    expect(trips).toEqual([10]);
  });

  it('asks a usual question of later arrivals unbidden', () => {
    const { lookahead, ask, arrive, trips } = setUp(10);
    arrive(0, 2);
    ask(0, 0);
    ask(1, 0);
    lookahead.endFile();
    arrive(2, 10);
    for (let id = 2; id < 10; id++) ask(id, 0);
    expect(trips).toEqual([2, 8]);
  });

  it('asks on a new route what is usual on routes like it', () => {
    const { lookahead, ask, arrive, trips } = setUp(10);
    arrive(0, 2);
    ask(0, 1);
    lookahead.endFile();
    arrive(5, 8, 1);
    ask(9, 0);
    for (let id = 5; id < 8; id++) ask(id, 1);
    expect(trips).toEqual([2, 4]);
  });

  it('asks no program about the subjects of another', () => {
    const root = new Route();
    const [one, other] = [setUp(5, undefined, root), setUp(5, undefined, root)];
    one.arrive(0, 5);
    other.arrive(0, 2);
    other.ask(0, 0);
    expect(other.trips).toEqual([2]);
  });

  it('guesses nothing from a rare question', () => {
    const { ask, arrive, trips } = setUp(100);
    arrive(0, 100);
    for (let id = 0; id < 3; id++) ask(id, 0);
    expect(trips).toEqual([1, 1, 1]);
  });

  it('fails only for a question that was really asked', () => {
    const { at, ask, arrive } = setUp(10, 9);
    arrive(0, 10);
    for (let id = 0; id < 9; id++) expect(ask(id, 0)).toBe(at(id));
    expect(() => ask(9, 0)).toThrow('The compiler failed.');
  });
});
