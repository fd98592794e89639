import '../css/home.css';

import Link from '@docusaurus/Link';
import useDocusaurusContext from '@docusaurus/useDocusaurusContext';
import CodeBlock from '@theme/CodeBlock';
import Layout from '@theme/Layout';
import type { ReactNode } from 'react';

import { BenchmarkChart } from '../components/benchmark-chart';
import { ExampleCard } from '../components/examples';
import type { HomeData } from '../page-data';

export default function Home(): ReactNode {
  const { tagline, customFields } = useDocusaurusContext().siteConfig;
  const { ruleCount, installCommand, found, leftAlone, benchmark } = customFields?.home as HomeData;
  return (
    <Layout description={tagline}>
      <main className="home">
        <header>
          <div>
            <h1>{tagline}</h1>
            <p>
              {ruleCount} ESLint rules for TypeScript 5.4 to 7, with the rule names, options and
              presets of typescript-eslint.
            </p>
          </div>
          <div>
            <CodeBlock language="bash">{`${installCommand}\nnpx veritype`}</CodeBlock>
            <p className="home-note">
              Veritype is not on npm yet. Clone its repository, and put the path of your clone in
              place of <code>/path/to/veritype</code>.
            </p>
            <Link className="button button--primary" to="/docs/getting-started">
              Get started
            </Link>
            <Link className="button button--outline button--primary" to="/play">
              Try the playground
            </Link>
          </div>
        </header>
        <div className="home-columns">
          <ExampleCard example={found}>
            <h2>It finds bugs that compile</h2>
          </ExampleCard>
          <ExampleCard example={leftAlone}>
            <h2>It leaves needed checks alone</h2>
          </ExampleCard>
        </div>
        <section>
          <h2>Time to lint a package</h2>
          <BenchmarkChart {...benchmark} />
          <p>
            Shorter is better. Hardware: {benchmark.hardware}.{' '}
            <Link to="/docs/performance">How it is measured</Link>
          </p>
        </section>
        <div className="home-columns">
          <section>
            <h2>Findings are true</h2>
            <p>
              The compiler believes that every index holds an element and that narrowing never goes
              stale. Veritype does not. <Link to="/docs/analysis">How the analysis decides</Link>
            </p>
          </section>
          <section>
            <h2>Fixes are safe</h2>
            <p>
              An autofix compiles, behaves the same and keeps your comments, and a change that could
              break your code is only suggested. <Link to="/rules">The rules</Link>
            </p>
          </section>
          <section>
            <h2>Your config carries over</h2>
            <p>
              One command puts Veritype in the place of typescript-eslint, and your configs and
              comments stay as they are.{' '}
              <Link to="/docs/moving-from-typescript-eslint">Moving from typescript-eslint</Link>
            </p>
          </section>
        </div>
      </main>
    </Layout>
  );
}
