import fs from 'node:fs';
import path from 'node:path';

import { type Browser, chromium } from 'playwright-core';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** Starts the machine's Chromium. */
export function launchChromium(): Promise<Browser> {
  const executablePath = findChromium();
  if (executablePath === undefined) {
    throw new Error(
      'The browser tests need Chromium. Install it, as with `npx playwright-core install chromium`, or set CHROMIUM_PATH to it.',
    );
  }
  return chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
}

function findChromium(): string | undefined {
  const candidates = [
    process.env.CHROMIUM_PATH,
    ...COMMANDS.map(onPath),
    chromium.executablePath(),
  ];
  return candidates.find((file) => file !== undefined && fs.existsSync(file));
}

function onPath(command: string): string | undefined {
  const folders = process.env.PATH?.split(path.delimiter) ?? [];
  return folders.map((folder) => path.join(folder, command)).find((file) => fs.existsSync(file));
}
