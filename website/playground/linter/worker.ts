import type { TypedContext } from '@veritype/type-utils';

import type { Answers, Question, Reply, Request, Topic } from '../protocol';
import { libraries } from '../shims/compiler';
import { type PlaygroundState, stateOf } from '../state';
import { inspect } from './inspect';
import { Session } from './session';
import { scopeTree, syntaxTree } from './trees';

const session = new Session(libraries);

let parsed: { key: string; context: TypedContext | undefined } | undefined;

/** Moving the cursor parses nothing again. */
function withContext<Answer>(
  state: PlaygroundState,
  read: (context: TypedContext) => Answer,
): Answer | undefined {
  const key = JSON.stringify(state);
  if (parsed?.key !== key) parsed = { key, context: session.contextOf(state) };
  return parsed.context && read(parsed.context);
}

const handlers: { [Each in Topic]: (question: Question) => Answers[Each] } = {
  lint: ({ state }) => session.lint(state),
  lintForCopy: ({ state }) => session.lint(state),
  fixAll: ({ state }) => session.fixAll(state),
  inspect: ({ state, span }) =>
    withContext(state, (context) => inspect(context, span) ?? 'nothingThere') ?? 'unparsed',
  syntaxTree: ({ state }) => withContext(state, syntaxTree),
  scopeTree: ({ state }) => withContext(state, scopeTree),
  complete: ({ state, span }) =>
    session
      .completionsAt(state, span[0])
      .map(({ name, kind, sortText }) => ({ name, kind, sortText })),
};

function reply(message: Reply): void {
  postMessage(message);
}

addEventListener('message', ({ data: request }: MessageEvent<Request>) => {
  try {
    reply({ answer: handlers[request.topic](request) });
  } catch (error) {
    reply({ failure: error instanceof Error ? error.message : String(error) });
  }
});

// Reading the `lib` files is slow, and must not count against the first run's time limit.
session.lint(stateOf([{ name: 'index.ts', code: 'export const ready = [1].at(0);' }]));
reply({ ready: true });
