import type * as Ast from '@typescript/native/ast';
import type * as Fs from '@typescript/native/fs';
import type * as Api from '@typescript/native/sync';

import { type InstalledPackage, requireFrom } from '../installed-package';

export interface NativeModule {
  readonly api: typeof Api;
  readonly ast: typeof Ast;
  readonly fs: typeof Fs;
  readonly version: string;
}

export function loadNative({ directory, version }: InstalledPackage): NativeModule {
  // A package can import itself by its real name, whatever alias it was installed under.
  return {
    api: requireFrom(directory, 'typescript/sync') as typeof Api,
    ast: requireFrom(directory, 'typescript/ast') as typeof Ast,
    fs: requireFrom(directory, 'typescript/fs') as typeof Fs,
    version,
  };
}
