import { rules } from '@veritype/eslint-plugin';
import * as typeUtils from '@veritype/type-utils';
import * as syntax from '@veritype/type-utils/syntax';
import type { Browser, Page } from 'playwright-core';

import { buildSite, type ServedSite, serveSite } from './built-site';
import { launchChromium } from './chromium';
import { fragmentWith, Visit } from './visit';

/** Links like this one are in people's bug reports. It must always open. */
const FIRST_FORMAT_LINK =
  '#v1=H4sIAAAAAAAAA02PQWrDMBBFryL-KgHHKYYu6mx6gx6g04WijIOKLQlJdmOENr1FV133HL1Qj1AkQsjyf-a9zyQMeuSA_jXByInRQ7YxoIGyp5L05KyPIokgFxZZDN5OgtDuj4QDmdJuCL8_f99fn4TtgQxyc3Md2_c7F1-qS4bVKDHMRkVtTRVvIl_iVqRc8LcCmEGf0SMR_DxyIPSJ8Lyw13F1vDd2N4xWRm3OO-ftpEO9IXxIbwg5o0EM9xplJ6dH9i-urF6FUfozxwpy6B66jtAQJnuaR66t8xzYL3xV1hjRw1jDZWJ1HJTXrnSP7RMaSBX1cvs9_wMHJ2oTYQEAAA';

/** The rules that each ready example is there to show. */
const MEANT: Record<string, string[]> = {
  'Bugs that compile': ['no-floating-promises', 'no-misused-promises', 'no-unnecessary-condition'],
  'Checks that must stay': [],
  'Safe fixes': [
    'no-unnecessary-boolean-literal-compare',
    'no-unnecessary-template-expression',
    'no-unnecessary-type-assertion',
  ],
  'Several files': ['no-deprecated', 'no-floating-promises'],
  'A component': ['no-misused-promises'],
  JavaScript: ['await-thenable', 'no-base-to-string'],
};

let browser: Browser;
let site: ServedSite;
let siteAtRoot: ServedSite;
let visit: Visit;
let page: Page;

beforeAll(async () => {
  site = await serveSite('/some/base/');
  siteAtRoot = await serveSite('/');
  browser = await launchChromium();
});
beforeAll(buildSite);

afterAll(async () => {
  site.close();
  siteAtRoot.close();
  await browser.close();
});

beforeEach(async () => {
  visit = await Visit.start(browser);
  page = visit.page;
});

afterEach(async () => {
  await page.context().close();
  expect(visit.errors).toEqual([]);
  const isOwn = (url: string) => [site, siteAtRoot].some(({ address }) => url.startsWith(address));
  expect(visit.requests.filter((url) => !isOwn(url))).toEqual([]);
});

const open = (route: string) => visit.open(site.address + route);
const play = (code: string, settings = {}) =>
  open(`play/${fragmentWith({ files: [{ name: 'index.ts', code }], ...settings })}`);
const only = (rule: string, ...options: unknown[]) => ({
  preset: 'none',
  config: JSON.stringify({ rules: { [`@veritype/${rule}`]: ['error', ...options] } }),
});
const containing = (...texts: string[]) =>
  texts.map((text): unknown => expect.stringContaining(text));

describe('the pages', () => {
  it('show findings, the install command and the benchmark at home', async () => {
    await open('');
    const text = await page.locator('main').innerText();
    expect(text).toContain('no-floating-promises');
    expect(text).toContain('npm i');
    expect(await page.locator('.chart-bar').count()).toBeGreaterThan(0);
  });

  it('list the rules, and filter them', async () => {
    await open('rules');
    const shown = () => page.locator('.rule-table a').allTextContents();
    expect(new Set(await shown())).toEqual(new Set(Object.keys(rules)));
    await page.getByLabel('Preset', { exact: true }).selectOption('strict');
    await page.getByLabel('Suggestions', { exact: true }).selectOption('yes');
    await page.getByLabel('Autofix', { exact: true }).selectOption('no');
    const expected = Object.entries(rules).filter(
      ([, { meta }]) =>
        (meta.docs?.preset === 'recommended' || meta.docs?.preset === 'strict') &&
        !meta.docs.requiresTypeChecking &&
        meta.hasSuggestions &&
        !meta.fixable,
    );
    expect(new Set(await shown())).toEqual(new Set(expected.map(([name]) => name)));
    await page.getByLabel('Needs types', { exact: true }).selectOption('yes');
    expect(await shown()).toEqual([]);
  });

  it('exist for each rule', async () => {
    for (const name of Object.keys(rules)) {
      const html = await (await fetch(`${site.address}rules/${name}`)).text();
      expect(html).toContain(`<h1>${name}</h1>`);
      expect(html).toContain('Open in playground');
    }
  });

  it('keep the filter of the rules through Back and a reload, and know every preset', async () => {
    await open('rules/');
    const shown = () => page.locator('.rule-table a').allTextContents();
    await page.getByLabel('Preset', { exact: true }).selectOption('opinionated');
    await page.getByRole('searchbox').pressSequentially('type-imp');
    expect(await shown()).toEqual(['consistent-type-imports']);
    await page.locator('.rule-table a').click();
    await page.getByRole('heading', { name: 'consistent-type-imports', level: 1 }).waitFor();
    await page.goBack();
    await page.getByText(/^1 of \d+ rules/).waitFor();
    await page.reload();
    await page.getByText(/^1 of \d+ rules/).waitFor();
    expect(await page.getByRole('searchbox').inputValue()).toBe('type-imp');
    await page.getByLabel('Preset', { exact: true }).selectOption('none');
    expect(await shown()).toEqual([]);
  });

  it('put a rule first, in the search and in the table, for all that its finding prints', async () => {
    const message =
      'Nothing handles a rejection of `save()`: its type is `Promise<void>`. Await it, return it or end it with `.catch(…)`.';
    await open('rules/');
    for (const query of [
      '@veritype/no-floating-promises',
      '@typescript-eslint/no-floating-promises',
      message,
      'Nothing handles a rejection of',
      `  3:1  error  ${message}  @veritype/no-floating-promises`,
    ]) {
      await page.getByRole('searchbox').fill(query);
      await page.getByRole('combobox', { name: 'Search' }).fill(query);
      const firsts = [page.locator('.rule-table a'), page.locator('#search-results strong')];
      for (const first of firsts)
        expect(await first.first().innerText()).toBe('no-floating-promises');
    }
  });

  it('keep Enter while the search loads, and try a failed load again', async () => {
    await open('docs/presets/');
    const index = '**/search-index.json';
    await page.route(index, (route) => route.fulfill({ body: 'cut off' }));
    const search = page.getByRole('combobox', { name: 'Search' });
    await search.fill('no-array-delete');
    await page.getByText('did not load').waitFor();
    await page.unroute(index);
    const release = await visit.holdBack(index);
    await search.press('Enter');
    await page.getByText('Loading…').waitFor();
    release();
    await page.getByRole('heading', { name: 'no-array-delete', level: 1 }).waitFor();
  });

  it("list a rule's options once, with nested defaults and a link to the specifiers", async () => {
    await open('rules/no-misused-promises/');
    const option = page.getByRole('listitem').filter({ hasText: /^checksVoidReturn\.returns:/ });
    expect(await option.allInnerTexts()).toEqual(containing('by default true'));
    await open('rules/no-floating-promises/');
    expect(await page.locator('main table').count()).toBe(0);
    await visit.click('link', 'type specifiers');
    await page.getByRole('heading', { name: 'Type specifiers', level: 1 }).waitFor();
  });

  it('lead back from a wrong address', async () => {
    await page.goto(`${site.address}rules/no-such-rule/at/all`);
    await page.locator(`a[href="${site.address}rules/"]`).click();
    await page.getByRole('heading', { name: 'Rules', level: 1 }).waitFor();
    expect(visit.errors.splice(0).filter((error) => !error.includes('404'))).toEqual([]);
  });

  it('show one logo before the scripts load, and Copy on a phone', async () => {
    await page.setViewportSize({ width: 375, height: 700 });
    const release = await visit.holdBack('**/assets/js/main.*');
    await page.goto(site.address, { waitUntil: 'commit' });
    await page.locator('.home-note').getByText('/path/to/veritype').waitFor();
    expect(await page.locator('.navbar__logo img:visible').count()).toBe(1);
    release();
    await page.getByRole('button', { name: /^Copy/ }).first().waitFor();
    const opacity = `getComputedStyle(document.querySelector('button[aria-label^=Copy]')).opacity`;
    await page.waitForFunction(`${opacity} === '1'`);
  });

  it("show a rule's messages and options, and load nothing of the playground", async () => {
    await open('rules/no-unnecessary-condition/');
    const example = page.locator('.example').first();
    expect(await example.locator('.example-message').allTextContents()).toEqual(
      expect.arrayContaining(containing('drafts')),
    );
    await example.getByRole('tab', { name: 'Incorrect' }).press('ArrowRight');
    expect(await example.locator('.example-message').count()).toBe(0);
    expect(await page.locator('main').innerText()).toContain('"only-allowed-literals"');
    await example.getByRole('link').hover();
    expect(visit.requests.filter((url) => url.includes('/playground/'))).toEqual([]);
  });

  it('document every export of type-utils by topic, and link its name from the guides', async () => {
    await open('docs/type-utils/');
    const topics = page.locator('main ul a[href*="/docs/api/"]:not([href*="#"])');
    const names: string[] = [];
    for (const link of await topics.all()) {
      const html = await (
        await fetch(new URL((await link.getAttribute('href'))!, page.url()))
      ).text();
      names.push(...[...html.matchAll(/<h2[^>]*><code>(\w+)/g)].map(([, name]) => name!));
    }
    const exported = Object.keys({ ...typeUtils, ...syntax }).filter((name) => name !== 'default');
    expect(names).toEqual(expect.arrayContaining(exported));
    await open('docs/custom-rules/');
    await visit.click('link', 'getTypes(context)');
    await page.locator('h2#getTypes').waitFor();
  });

  it('can be searched by keyboard', async () => {
    await open('docs/presets/');
    await page.keyboard.press('/');
    await page.keyboard.type('no-array-delete');
    await page.getByRole('option').first().waitFor();
    await page.keyboard.press('Enter');
    await page.getByRole('heading', { name: 'no-array-delete', level: 1 }).waitFor();
    expect(page.url()).toBe(`${site.address}rules/no-array-delete/`);
  });

  it('fit a phone', async () => {
    await page.setViewportSize({ width: 375, height: 700 });
    for (const route of ['', 'rules/', 'rules/no-misused-promises/', 'docs/command/', 'play/']) {
      await open(route);
      if (route === 'play/') await visit.problems();
      expect([route, await page.evaluate('document.body.scrollWidth')]).toEqual([route, 375]);
    }
  });

  it('work at the root of a server too', async () => {
    await visit.open(siteAtRoot.address);
    await visit.click('link', 'Rules');
    await visit.click('link', 'await-thenable');
    await page.getByRole('heading', { name: 'await-thenable', level: 1 }).waitFor();
    expect(await page.locator('.navbar__brand').first().getAttribute('href')).toBe('/');
  });
});

describe('the playground', () => {
  it("opens a rule's example, fixes it, takes an option, and survives a reload", async () => {
    await open('rules/no-explicit-any/');
    const messages = await page.locator('.example').first().locator('.example-message').count();
    await visit.click('link', 'Open in playground');
    expect(await visit.problems()).toHaveLength(messages);
    await page.locator('.squiggly-warning').first().waitFor();
    const before = await visit.code();

    await visit.click('button', /^Suggestion.*unknown/);
    expect(await visit.problems()).toHaveLength(messages - 1);
    expect(await visit.code()).not.toBe(before);

    await visit.replaceText('export function log(...parts: any[]) {}\n');
    expect(await visit.problems()).toHaveLength(1);
    await visit.click('tab', 'rules.json');
    await visit.replaceText(only('no-explicit-any', { ignoreRestArgs: true }).config);
    expect(await visit.problems()).toEqual([]);

    await page.waitForURL(await visit.copied('Copy link'));
    await page.reload();
    expect(await visit.problems()).toEqual([]);
    expect(await visit.editor.innerText()).toContain('ignoreRestArgs');
    expect(await visit.code()).toBe('export function log(...parts: any[]) {}\n');
  });

  it('applies one fix, a quick fix and all fixes, and undoes them', async () => {
    const code = 'declare const a: string;\n[a!, a!, a!, a!];\n';
    await play(code, only('no-unnecessary-type-assertion'));
    await page.getByRole('button', { name: 'Fix', exact: true }).first().click();
    expect(await visit.problems()).toHaveLength(3);

    await visit.click('button', /^index\.ts:2/);
    await page.getByRole('textbox', { name: /^Editor/ }).press('ControlOrMeta+.');
    await page.locator('.action-widget').getByText('Fix @veritype/').waitFor();
    await page.keyboard.press('Enter');
    await page
      .getByRole('status')
      .getByText(/^2 with/)
      .waitFor();

    await visit.click('button', 'Fix all');
    await page.getByText('No findings.').waitFor();
    expect(await visit.code()).toBe(code.replaceAll('!', ''));
    await page.getByRole('textbox', { name: /^Editor/ }).press('ControlOrMeta+z');
    expect(await visit.problems()).toHaveLength(2);
  });

  it('explains the expression at the cursor, and shows the tree and the scopes', async () => {
    await play('declare const names: string[][];\nconst first = names[0];\nfirst');
    await visit.editor.click();
    await page.keyboard.press('ControlOrMeta+End');
    const panel = page.getByRole('tabpanel');
    await panel.getByText('Truthy or falsy').waitFor();
    expect(await panel.locator('.play-hidden').allTextContents()).toEqual(['undefined']);
    expect(await panel.innerText()).toMatch(/string\[\][^]*index/);
    await visit.click('tab', 'AST');
    await panel.getByRole('button', { name: 'Program' }).waitFor();
    await visit.click('tab', 'Scope');
    await panel.getByText('module scope').waitFor();
  });

  it('opens a link of the first format: two files, on TypeScript 5.9 and then 6', async () => {
    await open(`play${FIRST_FORMAT_LINK}`);
    expect(await visit.problems()).toEqual(containing('a.ts:2:1no-floating-promiseswarning'));
    expect(await visit.code()).toContain('é🙂');
    await page.getByText('with TypeScript 5.9').waitFor();
    await page.getByLabel('TypeScript', { exact: true }).selectOption('6');
    await page.getByText('1 with TypeScript 6.').waitFor();
  });

  it('lints every ready example, which compiles', async () => {
    await open('play/');
    const picker = page.getByLabel('Example', { exact: true });
    await picker.waitFor();
    for (const title of await picker.locator('option').allTextContents()) {
      await picker.selectOption(title);
      await visit.problems();
      const reporting = await page.locator('.play-place a').allTextContents();
      expect([title, [...new Set(reporting)].sort()]).toEqual([title, MEANT[title]]);
      expect(await visit.problems('errors')).toEqual([]);
    }
  });

  it('adds, renames and deletes files, and Back brings one back', async () => {
    await play("import { one } from './numbers';\nexport const two: number = one;\n");
    expect(await visit.problems('Compiler errors')).toEqual(containing('TS2307'));
    await visit.click('button', 'Add file');
    await page.keyboard.press('Enter');
    await visit.replaceText('export const one = 1;');
    await visit.click('button', 'Rename');
    await page.getByLabel('File name').fill('numbers.tsx');
    await page.keyboard.press('Enter');
    expect(await visit.problems('Compiler errors')).toEqual([]);
    await visit.click('button', 'Delete');
    expect(await visit.problems('Compiler errors')).toHaveLength(1);
    await page.goBack();
    await page.getByRole('tab', { name: 'numbers.tsx' }).waitFor();
  });

  it("keeps the code through the header's link, a reload, and a visit to another page", async () => {
    await play('export const mine = 1;');
    await visit.problems();
    await visit.click('link', 'Playground');
    await page.reload();
    expect(await visit.code()).toBe('export const mine = 1;');
    await visit.click('link', 'Rules');
    await page.getByRole('heading', { name: 'Rules', level: 1 }).waitFor();
    await visit.click('link', 'Playground');
    expect(await visit.code()).toBe('export const mine = 1;');
    expect(page.url()).toContain('#v1=');
  });

  it('renames the file that it was asked to, and deletes one file on a double click', async () => {
    const files = ['a', 'b', 'c'].map((name) => ({
      name: `${name}.ts`,
      code: `export let ${name}: any;`,
    }));
    await open(`play/${fragmentWith({ files })}`);
    await visit.problems();
    await visit.click('button', 'Rename');
    await visit.click('button', /^b\.ts:1/);
    for (const name of ['b.ts', 'first.ts']) {
      await page.getByLabel('File name').fill(name);
      await page.getByLabel('File name').press('Enter');
    }
    expect(await visit.files()).toEqual([{ ...files[0], name: 'first.ts' }, files[1], files[2]]);
    await page.getByRole('button', { name: 'Delete' }).dblclick();
    expect(await visit.files()).toEqual(files.slice(1));
  });

  it('undoes a fix with the keyboard, straight after its button', async () => {
    const code = 'declare const a: string;\n[a!, a!];\n';
    await play(code, only('no-unnecessary-type-assertion'));
    for (const [button, left] of [
      [/^Fix$/, 1],
      [/^Fix all$/, 0],
    ] as const) {
      await visit.click('button', button);
      await page.getByText(`${left} with TypeScript`).waitFor();
      await page.keyboard.press('ControlOrMeta+z');
      await page.getByText('2 with TypeScript').waitFor();
    }
    expect(await visit.code()).toBe(code);
  });

  it('waits for the run before it copies Markdown, also across a switch of compiler', async () => {
    const release = await visit.holdBack('**/typescript-6.js');
    await play('export let a: any;');
    await page.getByText('Loading TypeScript…').first().waitFor();
    await page.getByLabel('TypeScript', { exact: true }).selectOption('5.9');
    const markdown = await visit.copied('Copy as Markdown');
    release();
    expect(markdown).toMatch(/TypeScript 5\.9\.[^]*no-explicit-any/);
    expect(await visit.problems()).toEqual(containing('no-explicit-any'));
    expect(await page.getByRole('alert').filter({ hasText: /\S/ }).count()).toBe(0);
  });

  it('lists a syntax error once, and says why the cursor panel is empty', async () => {
    await play('const a = (;');
    expect([...(await visit.problems()), ...(await visit.problems('errors'))]).toEqual(
      containing('Parsing error'),
    );
    await page.getByRole('tabpanel').getByText('syntax error').waitFor();
    await visit.replaceText('const a = 1;\n\n');
    await page.getByRole('tabpanel').getByText('no expression at the cursor').waitFor();
  });

  it('completes code, rule names and compiler options', async () => {
    await play('');
    await visit.problems();
    for (const [file, typed, offered] of [
      ['index.ts', '[1].findLastI', 'findLastIndex'],
      ['rules.json', '{"rules":{"@veritype/no-floa', 'no-floating-promises'],
      ['tsconfig.json', '{"compilerOptions":{"noUncheckedI', 'noUncheckedIndexedAccess'],
    ] as const) {
      await visit.click('tab', file);
      await visit.replaceText(typed);
      await page.keyboard.press('Control+Space');
      await page.locator('.suggest-widget').getByText(offered).first().waitFor();
      await page.keyboard.press('Escape');
    }
    await page.keyboard.press('Tab');
    expect(await page.locator('.monaco-editor:focus-within').count()).toBe(0);
  });

  it('names each mistake in the configs, and still applies the rest', async () => {
    await play('export let a: any;', {
      preset: 'none',
      config: `{ "rules": { "@veritype/no-explicit-any": 2, "@typescript-eslint/await-thenable": 2, "@veritype/no-floating-promises": [2, { "nope": 1 }], "no-consol": "off" `,
      tsconfig: '{ "compilerOptions": { "strikt": true }, "compilerOption": {}, "strict": true }',
    });
    expect(await visit.problems('Config errors')).toEqual(
      containing(
        'not valid JSON',
        'Write @veritype/await-thenable',
        'nope',
        'no-consol',
        'strikt',
        'compilerOption is ignored',
        'strict is ignored',
      ),
    );
    expect(await visit.problems()).toEqual(containing('no-explicit-any'));
  });

  it('recovers code from a link that is cut short, and keeps it when the next is unreadable', async () => {
    const lines = Array.from({ length: 300 }, (_, index) => `// ${String(index ** 3)}\n`);
    const fragment = fragmentWith({ files: [{ name: 'a.ts', code: lines.join('') }] });
    await open(`play/${fragment.slice(0, -200)}`);
    await page.getByRole('alert').getByText('cut short').waitFor();
    const recovered = await visit.code();
    expect(recovered).toContain(lines.slice(0, 200).join(''));
    for (const [damaged, message] of [
      ['#v1=%%%', 'no code can be read'],
      ['#v2=abc', 'format 2'],
    ] as const) {
      await page.goto(`${site.address}play/${damaged}`);
      await page.getByRole('alert').getByText(message).waitFor();
      expect(await visit.code()).toBe(recovered);
    }
  });

  it('shows the text of a link as text, also in Markdown', async () => {
    const markup = '<img src="missing.png">';
    await play(`export const a: 1 = '${markup}'; // \`\`\`\n`, {
      config: JSON.stringify({ $schema: 'missing.json', rules: { [markup]: 2 } }),
      active: 'rules.json',
    });
    expect(await visit.problems('Config errors')).toEqual(containing('$schema', markup));
    expect(await page.locator('main img').count()).toBe(0);
    const markdown = await visit.copied('Copy as Markdown');
    expect(markdown).toContain(`\`\`\`\`ts\nexport const a: 1 = '${markup}'; // \`\`\`\n\`\`\`\``);
    expect(markdown).toContain('(TS2322)');
  });

  it('restarts a stuck run', async () => {
    // This pattern backtracks without end on that name.
    const stuck = only('no-unused-vars', { varsIgnorePattern: '^(a+)+$' });
    await play(`const ${'a'.repeat(60)}b = 1;`, stuck);
    await page.getByRole('alert').getByText('restarted').waitFor();
    await visit.replaceText('const b = 1;');
    expect(await visit.problems()).toEqual(containing('no-unused-vars'));
  });
});
