import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';

import { type Browser, chromium } from 'playwright-core';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

/** Starts the machine's Chromium, and installs one first if there is none. */
export function launchChromium(): Promise<Browser> {
  const executablePath = findChromium() ?? installChromium();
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

function installChromium(): string {
  const command =
    process.getuid?.() === 0 && onPath('apt-get') !== undefined
      ? 'apt-get update; apt-get install -y --no-install-recommends chromium fonts-liberation'
      : 'npx playwright-core install chromium';
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  const { stderr } = spawnSync(command, { shell: true, encoding: 'utf8', env });
  const installed = findChromium();
  if (installed !== undefined) return installed;
  throw new Error(
    `\`${command}\` gave no browser. Install Chromium, or set CHROMIUM_PATH to it.\n${stderr}`,
  );
}
