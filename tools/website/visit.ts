import { gunzipSync, gzipSync } from 'node:zlib';

import type { Browser, BrowserContextOptions, Locator, Page } from 'playwright-core';

const WAIT_MS = 120_000;
const EDITOR = '.play-editor .view-lines';

/** One person's tab, with a record of its requests and errors. */
export class Visit {
  readonly requests: string[] = [];
  readonly errors: string[] = [];

  private constructor(readonly page: Page) {
    page.context().on('request', (request) => this.requests.push(request.url()));
    page.on('pageerror', (error) => this.errors.push(error.stack ?? error.message));
    page.on('console', (message) => {
      if (message.type() === 'error')
        this.errors.push(`${message.text()} ${message.location().url}`);
    });
  }

  static async start(browser: Browser, options?: BrowserContextOptions): Promise<Visit> {
    const permissions = ['clipboard-read', 'clipboard-write'];
    const context = await browser.newContext({ permissions, ...options });
    context.setDefaultTimeout(WAIT_MS);
    return new Visit(await context.newPage());
  }

  /** Waits until the page responds to input. */
  async open(address: string): Promise<void> {
    await this.page.goto(address);
    await this.page.locator('html[data-has-hydrated=true]').waitFor();
  }

  async click(role: 'button' | 'link' | 'tab', name: RegExp | string): Promise<void> {
    await this.page.getByRole(role, { name }).first().click();
  }

  /** The playground's list with this title, once the linter has caught up. */
  async problems(title = 'Findings'): Promise<string[]> {
    const results = this.page.locator('[aria-label=Results][aria-busy=false]');
    await results.waitFor();
    const items = results.getByRole('list', { name: title }).getByRole('listitem');
    return items.allTextContents();
  }

  get editor(): Locator {
    return this.page.locator(EDITOR);
  }

  /** Pastes over the open file. */
  async replaceText(text: string): Promise<void> {
    await this.editor.click();
    await this.page.evaluate(`navigator.clipboard.writeText(${JSON.stringify(text)})`);
    await this.page.keyboard.press('ControlOrMeta+a');
    await this.page.keyboard.press('ControlOrMeta+v');
    // The editor applies a paste a moment later. Its lines are in the page in any order.
    const letters = (source: string): string =>
      `[...${source}.replace(/\\s/g, '')].sort().join('')`;
    const shown = `document.querySelector('${EDITOR}').textContent`;
    await this.page.waitForFunction(`${letters(shown)} === ${letters(JSON.stringify(text))}`);
  }

  async copied(button: string): Promise<string> {
    await this.page.evaluate('navigator.clipboard.writeText("")');
    await this.click('button', button);
    await this.page.getByRole('button', { name: 'Copied' }).first().waitFor();
    return this.page.evaluate<string>('navigator.clipboard.readText()');
  }

  async files(): Promise<ReturnType<typeof readLink>['files']> {
    return readLink(await this.copied('Copy link')).files;
  }

  async code(): Promise<string | undefined> {
    return (await this.files())[0]?.code;
  }

  /** Makes requests for an address wait, until the function that it gives is called. */
  async holdBack(pattern: string): Promise<() => void> {
    let release = (): void => undefined;
    const released = new Promise<void>((resolve) => (release = resolve));
    await this.page.context().route(pattern, async (route) => {
      await released;
      // The page may have stopped waiting.
      await route.continue().catch(() => undefined);
    });
    return release;
  }
}

/** Written from the format in docs/playground.md, with none of the playground's code. */
export function fragmentWith(state: object): string {
  return `#v1=${gzipSync(JSON.stringify(state)).toString('base64url')}`;
}

function readLink(link: string): { files: { name: string; code: string }[] } {
  const bytes = Buffer.from(new URL(link).hash.slice('#v1='.length), 'base64url');
  return JSON.parse(gunzipSync(bytes).toString()) as ReturnType<typeof readLink>;
}
