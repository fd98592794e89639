import type { ReactNode } from 'react';

import { Message } from '../../src/components/message';
import type { Fix, Problem, Report } from '../protocol';
import type { Answered } from './use-answer';

const MOST_SHOWN = 200;

interface Actions {
  readonly onSelect: (problem: Problem) => void;
  readonly onFix: (file: string, fix: Fix) => void;
}

interface Props extends Actions {
  readonly lint: Answered<Report>;
  readonly onFixAll: () => void;
}

export function Findings({ lint, onFixAll, ...actions }: Props): ReactNode {
  const { answer: report, failure, isCurrent } = lint;
  const shared = { ...actions, isCurrent };
  return (
    <section className="play-findings" aria-label="Results" aria-busy={!isCurrent}>
      <div className="play-bar">
        <h2>Findings</h2>
        <span className="play-status" role="status">
          {statusOf(lint)}
        </span>
        <span className="play-actions">
          <button
            disabled={!isCurrent || !report?.findings.some(({ fix }) => fix)}
            title="Applies every safe fix, and no suggestion"
            onClick={onFixAll}
          >
            Fix all
          </button>
        </span>
      </div>
      <div className="play-scroll">
        {failure !== undefined && (
          <p className="play-notice" role="alert">
            {failure}
          </p>
        )}
        {report && (
          <>
            <Problems title="Config errors" problems={report.setupErrors} {...shared} />
            {report.findings.length === 0 && <p className="play-empty">No findings.</p>}
            <Problems title="Findings" problems={report.findings} {...shared} />
            <Problems title="Compiler errors" problems={report.compilerErrors} {...shared} />
          </>
        )}
      </div>
    </section>
  );
}

function statusOf({ answer, failure, isCurrent }: Answered<Report>): string {
  if (!isCurrent) return answer || failure !== undefined ? 'Linting…' : 'Loading TypeScript…';
  if (!answer) return 'Stopped';
  return `${String(answer.findings.length)} with TypeScript ${answer.compilerVersion}`;
}

function Problems(
  props: Actions & { title: string; problems: readonly Problem[]; isCurrent: boolean },
): ReactNode {
  const { title, problems, isCurrent, onSelect, onFix } = props;
  if (problems.length === 0) return undefined;
  const isLinter = title === 'Findings';
  return (
    <>
      {!isLinter && <h3>{title}</h3>}
      <ul className={isLinter ? 'play-problems' : 'play-problems play-errors'} aria-label={title}>
        {problems.slice(0, MOST_SHOWN).map((problem, index) => {
          const { file, line, column, message, code, fix, suggestions = [], severity } = problem;
          return (
            <li key={index}>
              <div className="play-place">
                <button
                  className="play-link"
                  onClick={() => {
                    onSelect(problem);
                  }}
                >
                  {[file, line, column].join(':')}
                </button>
                {code !== undefined && <Source code={code} />}
                {severity === 'warning' && <span>warning</span>}
              </div>
              <p>
                <Message text={message} />
              </p>
              {[...(fix ? [fix] : []), ...suggestions].map((each, position) => (
                <button
                  key={position}
                  className={each === fix ? 'play-fix' : undefined}
                  disabled={!isCurrent}
                  onClick={() => {
                    onFix(file, each);
                  }}
                >
                  {each !== fix && 'Suggestion: '}
                  <Message text={each.title} />
                </button>
              ))}
            </li>
          );
        })}
      </ul>
      {problems.length > MOST_SHOWN && (
        <p className="play-empty">And {problems.length - MOST_SHOWN} more.</p>
      )}
    </>
  );
}

function Source({ code }: { code: string }): ReactNode {
  const name = /^@veritype\/([a-z-]+)$/.exec(code)?.[1];
  if (name === undefined) return <span>{code}</span>;
  return (
    <a href={new URL(`../rules/${name}/`, import.meta.url).href} target="_blank" rel="noreferrer">
      {name}
    </a>
  );
}
