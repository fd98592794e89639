import type { Ruling, ValueExplanation } from '@veritype/type-utils';
import { type ReactNode, useEffect, useMemo } from 'react';

import { Message } from '../../src/components/message';
import type { ViewProps } from './inspector';
import { useAnswer } from './use-answer';

const MOST_ALTERNATIVES = 24;

const WHY_EMPTY = {
  waiting: 'Waiting for TypeScript…',
  unparsed: 'This file has a syntax error. Correct it to see the types.',
  nothingThere:
    'There is no expression at the cursor. Put the cursor on one, or select one, to see its type, what it can be at run time, and why.',
};

const PLACES: Readonly<Record<Ruling['question'], ReactNode>> = {
  comparison: 'As a comparison',
  truthiness: 'In a condition',
  nullishness: (
    <>
      Before <code>??</code>
    </>
  ),
};

/** What the analysis knows of the expression at the cursor, and why. */
export function CursorPanel({ client, editor, state, selection }: ViewProps): ReactNode {
  const question = useMemo(() => ({ state, span: selection }), [state, selection]);
  const { answer, failure, isCurrent } = useAnswer(client, 'inspect', question, 80);
  const highlighted = isCurrent && typeof answer === 'object' ? answer.span : undefined;
  useEffect(() => {
    editor.highlight(highlighted);
    return () => {
      editor.highlight(undefined);
    };
  }, [editor, highlighted]);

  if (typeof answer !== 'object') {
    return <p className="play-empty">{failure ?? WHY_EMPTY[answer ?? 'waiting']}</p>;
  }
  const { text, type, explanation, from, value, enclosing } = answer;
  return (
    <dl className="play-facts">
      <dt>Expression</dt>
      <dd>
        <code className="play-subject">{text}</code>
        {enclosing.map((outer) => (
          <span key={outer.span.join()} className="play-status">
            {' in '}
            <button
              className="play-link"
              onClick={() => {
                editor.select(state.active, outer.span);
              }}
            >
              {outer.text}
            </button>
          </span>
        ))}
      </dd>
      <dt>Type</dt>
      <dd>
        <code className="play-subject">{type}</code>
        <p>
          <Message text={explanation} />{' '}
          {from && (
            <button
              className="play-link"
              onClick={() => {
                editor.goTo(from.file, from.line, from.column);
              }}
            >
              {from.file}:{from.line}
            </button>
          )}
        </p>
      </dd>
      {value && <ValueFacts {...value} />}
    </dl>
  );
}

function ValueFacts({ alternatives, doubt, rulings }: ValueExplanation): ReactNode {
  const stated = alternatives.filter(({ isHidden }) => !isHidden);
  const hidden = alternatives.filter(({ isHidden }) => isHidden);
  return (
    <>
      <dt>At run time</dt>
      <dd>
        {alternatives.length === 0 && 'Nothing: this code cannot be reached.'}
        {[...stated.slice(0, MOST_ALTERNATIVES), ...hidden].map(({ text, isHidden }) => (
          <code key={text} className={isHidden ? 'play-value play-hidden' : 'play-value'}>
            {text}
          </code>
        ))}
        {stated.length > MOST_ALTERNATIVES &&
          `and ${String(stated.length - MOST_ALTERNATIVES)} more`}
        {doubt !== undefined && (
          <p>
            The compiler’s type leaves something out: <Message text={doubt} />.
          </p>
        )}
      </dd>
      {rulings.map((ruling) => (
        <RulingFacts key={ruling.question} {...ruling} />
      ))}
    </>
  );
}

function RulingFacts({ question, verdict, headline, basis, grounds, note }: Ruling): ReactNode {
  return (
    <>
      <dt>{PLACES[question]}</dt>
      <dd>
        <strong className={verdict === 'sometimes' ? 'play-open' : 'play-settled'}>
          {headline}
        </strong>{' '}
        ({basis}) because <Message text={grounds} />. {note}
      </dd>
    </>
  );
}
