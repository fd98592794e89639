import type { Framework } from '../framework';
import { astro } from './astro';
import { svelte } from './svelte';
import { vue } from './vue';

export const FRAMEWORKS: readonly Framework[] = [vue, svelte, astro];

export function frameworkOf(fileName: string): Framework | undefined {
  return FRAMEWORKS.find(({ extension }) => fileName.endsWith(extension));
}

/** Whether it is a Vue, Svelte or Astro file. */
export function isComponent(fileName: string): boolean {
  return frameworkOf(fileName) !== undefined;
}
