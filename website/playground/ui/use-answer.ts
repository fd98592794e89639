import { useEffect, useState } from 'react';

import type { LinterClient } from '../linter-client';
import type { Answers, Question, Topic } from '../protocol';

export interface Answered<Answer> {
  /** The latest answer, which may be to an earlier question. */
  readonly answer?: Answer;
  readonly failure?: string;
  readonly isCurrent: boolean;
}

/** Asks the linter once the question has stayed the same for a moment. */
export function useAnswer<Asked extends Topic>(
  client: LinterClient,
  topic: Asked,
  question: Question,
  delayMs: number,
): Answered<Answers[Asked]> {
  type Latest = Omit<Answered<Answers[Asked]>, 'isCurrent'> & { question?: Question };
  const [latest, setLatest] = useState<Latest>({});
  useEffect(() => {
    let isWanted = true;
    const timer = setTimeout(() => {
      void client.ask(topic, question).then((outcome) => {
        if (!isWanted || outcome.status === 'superseded') return;
        setLatest(
          outcome.status === 'answered'
            ? { question, answer: outcome.answer }
            : { question, failure: outcome.reason },
        );
      });
    }, delayMs);
    return () => {
      isWanted = false;
      clearTimeout(timer);
    };
  }, [client, topic, question, delayMs]);
  return { ...latest, isCurrent: latest.question === question };
}
