import './examples.css';

import Link from '@docusaurus/Link';
import { Highlight } from 'prism-react-renderer';
import { Fragment, type ReactNode, useState } from 'react';

import { codeTheme } from '../code-theme';
import type { LintedExample, Widgets } from '../page-data';
import { Message } from './message';
import { TabList } from './tab-list';

const TITLES = { incorrect: 'Incorrect', correct: 'Correct' };

export function Examples({ examples }: Widgets['widget-examples']): ReactNode {
  const titles = examples.map(({ kind }) => TITLES[kind]);
  const [title = '', setTitle] = useState(titles[0]);
  const shown = examples[titles.indexOf(title)];
  return (
    shown && (
      <ExampleCard example={shown}>
        <TabList label="Examples" names={titles} selected={title} onSelect={setTitle} />
      </ExampleCard>
    )
  );
}

/** Code with the linter's messages under their lines. The children are its heading. */
export function ExampleCard(props: { example: LintedExample; children: ReactNode }): ReactNode {
  const { kind, settings, fragment } = props.example;
  return (
    <div className={`example example-${kind}`}>
      <div className="example-head">
        {props.children}
        <Link to={`/play/${fragment}`} data-noBrokenLinkCheck>
          Open in playground
        </Link>
      </div>
      {settings.map((setting) => (
        <p key={setting} className="example-setting">
          With <code>{setting}</code>
        </p>
      ))}
      <AnnotatedCode {...props.example} />
    </div>
  );
}

function AnnotatedCode({ code, language, findings }: LintedExample): ReactNode {
  return (
    <Highlight code={code.trimEnd()} language={language} theme={codeTheme}>
      {({ tokens, getTokenProps }) => (
        <div className="example-code">
          {tokens.map((line, index) => {
            const here = findings.filter((finding) => finding.line === index + 1);
            return (
              <Fragment key={index}>
                <div className={here.length > 0 ? 'example-line example-reported' : 'example-line'}>
                  {line.map((token, position) => (
                    <span key={position} {...getTokenProps({ token })} />
                  ))}
                </div>
                {here.map(({ message, rule }, position) => (
                  <p key={position} className="example-message">
                    <Message text={message} /> {rule && <Link to={`/rules/${rule}`}>{rule}</Link>}
                  </p>
                ))}
              </Fragment>
            );
          })}
        </div>
      )}
    </Highlight>
  );
}
