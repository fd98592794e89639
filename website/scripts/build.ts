// Builds the site. Name steps to run only those: `npm run build:website -- playground`.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';

import { bundlePlayground } from './bundle-playground';
import { generateContent } from './content/generate';
import { BUILD, STATIC, WEBSITE } from './folders';
import { relocate } from './relocate';

const STEPS: Readonly<Record<string, () => Promise<void> | void>> = {
  content: generateContent,
  playground: bundlePlayground,
  pages() {
    const docusaurus = require.resolve('@docusaurus/core/bin/docusaurus.mjs');
    const { status } = spawnSync(process.execPath, [docusaurus, 'build'], {
      cwd: WEBSITE,
      env: { ...process.env, NO_UPDATE_NOTIFIER: '1' },
      stdio: 'inherit',
    });
    if (status !== 0) throw new Error('Docusaurus failed, for the reason above.');
    relocate();
  },
};

async function build(named: readonly string[]): Promise<void> {
  const unknown = named.find((name) => !Object.hasOwn(STEPS, name));
  if (unknown !== undefined) {
    throw new Error(`There is no step \`${unknown}\`. Use ${Object.keys(STEPS).join(', ')}.`);
  }
  for (const [name, step] of Object.entries(STEPS)) {
    if (named.length > 0 && !named.includes(name)) continue;
    console.log(`Building the site's ${name}`);
    await step();
  }
  fs.cpSync(STATIC, BUILD, { recursive: true });
}

build(process.argv.slice(2)).catch((error: unknown) => {
  console.error(error instanceof Error ? error.message : error);
  process.exitCode = 1;
});
