export const TYPESCRIPT_VERSIONS = ['6', '5.9'] as const;
export type TypeScriptVersion = (typeof TYPESCRIPT_VERSIONS)[number];

export const PRESETS = [
  'none',
  'recommended',
  'strict',
  'recommendedTypeChecked',
  'strictTypeChecked',
  'stylistic',
  'stylisticTypeChecked',
  'likelyBugs',
  'all',
] as const;
export type Preset = (typeof PRESETS)[number];

export const CONFIG_FILE = 'rules.json';
export const TSCONFIG_FILE = 'tsconfig.json';

export interface SourceFile {
  readonly name: string;
  readonly code: string;
}

/** All that a link holds. The configs are text, so that one with a mistake in it survives. */
export interface PlaygroundState {
  readonly files: readonly SourceFile[];
  readonly config: string;
  readonly tsconfig: string;
  readonly preset: Preset;
  readonly typescript: TypeScriptVersion;
  /** The name of the open file, which may be a config. */
  readonly active: string;
}

/** The rule pages' examples are written for these options, and links that omit a tsconfig get them. */
const COMPILER_OPTIONS = {
  strict: true,
  target: 'es2022',
  module: 'esnext',
  moduleResolution: 'bundler',
  moduleDetection: 'force',
  lib: ['esnext', 'dom', 'dom.iterable'],
  jsx: 'preserve',
  allowJs: true,
};

interface Setup {
  readonly preset?: Preset;
  readonly rules?: Readonly<Record<string, unknown>>;
  readonly compilerOptions?: Readonly<Record<string, unknown>>;
}

export function stateOf(files: readonly SourceFile[], setup: Setup = {}): PlaygroundState {
  const { preset = 'recommendedTypeChecked', rules = {}, compilerOptions } = setup;
  const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;
  return {
    files,
    config: json({ rules }),
    tsconfig: json({ compilerOptions: { ...COMPILER_OPTIONS, ...compilerOptions } }),
    preset,
    typescript: '6',
    active: files[0]?.name ?? CONFIG_FILE,
  };
}

/** The source files, and then the two configs. */
export function documentsOf({ files, config, tsconfig }: PlaygroundState): SourceFile[] {
  return [...files, { name: CONFIG_FILE, code: config }, { name: TSCONFIG_FILE, code: tsconfig }];
}

export function withText(state: PlaygroundState, name: string, code: string): PlaygroundState {
  if (name === CONFIG_FILE) return { ...state, config: code };
  if (name === TSCONFIG_FILE) return { ...state, tsconfig: code };
  const files = state.files.map((file) => (file.name === name ? { name, code } : file));
  return { ...state, files };
}

/** Why a file cannot have this name beside the others, if it cannot. */
export function whyNotFileName(name: string, others: readonly SourceFile[]): string | undefined {
  if (!/^(\w[\w.-]*\/)*\w[\w.-]*\.([cm]?[jt]s|[jt]sx)$/.test(name)) {
    return 'Use letters, digits and dashes, and end with .ts, .tsx, .js or .jsx.';
  }
  return others.some((file) => file.name === name) ? `There is a ${name} already.` : undefined;
}

export function unusedFileName(files: readonly SourceFile[], stem: string): string {
  for (let count = 1; ; count++) {
    const name = `${stem}${count === 1 ? '' : String(count)}.ts`;
    if (whyNotFileName(name, files) === undefined) return name;
  }
}

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}
