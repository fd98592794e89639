import type { ReactNode } from 'react';

import type { Benchmark } from '../page-data';

/** A bar for each tool's time, on a scale of its own for each package. */
export function BenchmarkChart({ packages }: Benchmark): ReactNode {
  return (
    <div className="chart">
      {Object.entries(packages).map(([name, tools]) => {
        const slowest = Math.max(...Object.values(tools).map(({ seconds }) => seconds));
        return (
          <figure key={name}>
            <figcaption>{name}</figcaption>
            {Object.entries(tools).map(([tool, { seconds, megabytes }]) => (
              <div key={tool} className={/veritype/i.test(tool) ? 'chart-ours' : undefined}>
                <span>{tool}</span>
                <span>
                  {seconds.toFixed(1)} s <small>{Math.round(megabytes)} MB</small>
                </span>
                <span
                  className="chart-bar"
                  style={{ width: `${((100 * seconds) / slowest).toFixed(1)}%` }}
                />
              </div>
            ))}
          </figure>
        );
      })}
    </div>
  );
}
