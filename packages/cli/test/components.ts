export const PACKAGES = [
  'eslint@10',
  'typescript@6.0',
  '@typescript/native@npm:typescript@7.1',
  ...['vue@3.5.48', 'vue-tsc@3.3.11', 'eslint-plugin-vue@10.11.1', 'vue-eslint-parser@10.5.1'],
  ...['svelte@5.63.0', 'svelte2tsx@0.7.64', 'eslint-plugin-svelte@3.24.1'],
  ...['astro@7.5.1', '@astrojs/astro2tsx@0.1.5', 'eslint-plugin-astro@3.2.3'],
];

export const tsconfig = (compilerOptions = {}, rest: object = { include: ['src'] }) =>
  JSON.stringify({
    compilerOptions: {
      strict: true,
      target: 'es2022',
      module: 'preserve',
      skipLibCheck: true,
      noEmit: true,
      types: [],
      ...compilerOptions,
    },
    ...rest,
  });

export interface Framework {
  readonly name: string;
  /** The ESLint config of docs/components.md, with the plugin's parser and none of its rules. */
  readonly config: string;
  /** A component with a prop `title`, that offers `save` and holds some code and markup. */
  readonly component: (save: string, code?: string, markup?: string) => string;
  /** A module that calls the component's `save` on its last line. */
  readonly importer: (specifier: string) => string;
  /** Ordinary uses of its macros, runes and markup, none of which deserves a finding. */
  readonly clean: Readonly<Record<string, string>>;
}

const config = (name: string, base: string) => `import plugin from 'eslint-plugin-${name}';
import veritype from 'veritype';
export default [
  ...veritype.configs.strictTypeChecked,
  ...plugin.configs['${base}'],
  { files: ['**/*.${name}', '**/*.${name}.ts'], languageOptions: { parserOptions: { parser: veritype.parser } } },
];`;

const vue: Framework = {
  name: 'vue',
  config: config('vue', 'flat/base'),
  component: (save, code = '', markup = '') => `<template><p>😀 {{ title }}${markup}</p></template>
<script setup lang="ts">
const { title } = defineProps<{ title: string }>();
${save}
defineExpose({ save });
${code}
</script>
`,
  importer: (specifier) => `import type Card from '${specifier}';
declare const card: InstanceType<typeof Card>;
card.save();
`,
  clean: {
    'src/main.ts':
      "import { createApp } from 'vue';\nimport App, { size } from './App.vue';\ncreateApp(App).mount(size.toFixed());\n",
    'src/Icon.vue': '<template><i /></template>\n',
    'src/App.vue': `<script lang="ts">
export const size = Math.random();
</script>
<script setup lang="ts" generic="Row extends { id: number }">
import { useTemplateRef } from 'vue';
import Icon from './Icon.vue';
const props = withDefaults(defineProps<{ rows?: Row[] }>(), { rows: () => [] });
const emit = defineEmits<{ pick: [id: number] }>();
const text = defineModel<string>();
const field = useTemplateRef('field');
let isOpen = false;
function pick() {
  field.value?.focus();
  if (isOpen && text.value) emit('pick', props.rows.length);
}
defineExpose({ pick });
</script>
<template><input ref="field" @click="isOpen = true; pick()" /><Icon /></template>
`,
  },
};

const svelte: Framework = {
  name: 'svelte',
  config: config('svelte', 'base'),
  component: (save, code = '', markup = '') => `<!-- 😀 -->
<script lang="ts">
const { title }: { title: string } = $props();
export ${save}
${code}
</script>
<p>{title}${markup}</p>
`,
  importer: (specifier) => `import type Card from '${specifier}';
declare const card: ReturnType<typeof Card>;
card.save();
`,
  clean: {
    // The same name as a component's, with `.ts`.
    'src/App.svelte.ts': 'export const counter = $state({ count: 0 });\ncounter.count.toFixed();\n',
    'src/main.ts':
      "import { mount } from 'svelte';\nimport App, { size } from './App.svelte';\nmount(App, { target: document.body, props: { value: size.toFixed() } });\n",
    'src/App.svelte': `<script module lang="ts">
export const size = Math.random();
</script>
<script lang="ts">
import { writable } from 'svelte/store';
import Old from './Old.svelte';
let { value = $bindable() }: { value: string } = $props();
let field: HTMLInputElement | undefined = $state();
const clicks = writable(0);
const doubled = $derived($clicks * 2);
</script>
<input bind:this={field} bind:value onclick={(event) => { event.preventDefault(); $clicks++; }} />
{field?.id}{doubled.toFixed()}<Old isOpen />
`,
    'src/Old.svelte': `<script lang="ts">
export let isOpen = false;
let isChecked = false;
$: state = isOpen && isChecked ? 'on' : 'off';
</script>
<input type="checkbox" bind:checked={isChecked} />{state.toUpperCase()}
`,
  },
};

const astro: Framework = {
  name: 'astro',
  config: config('astro', 'base'),
  component: (save, code = '', markup = '') => `---
interface Props { title: string /* 😀 */ }
const { title } = Astro.props;
export ${save}
${code}
---
<p>{title}${markup}</p>
`,
  importer: (specifier) => `import { save } from '${specifier}';

save();
`,
  clean: {
    'src/parts.ts': "import Item from './Item.astro';\nexport const parts = [Item];\n",
    'src/Item.astro':
      '---\ninterface Props { name: string }\nconst { name } = Astro.props;\n---\n<li>{name.trim()}</li>\n',
    'src/index.astro': `---
import Item from './Item.astro';
const names = Astro.url.searchParams.getAll('name');
if (names.length === 0) return Astro.redirect('/none');
---
<ul class="names">{names.map((name) => <Item name={name} />)}</ul>
<div
  class="end"
>
  <br>
</div>
`,
  },
};

export const FRAMEWORKS = [vue, svelte, astro];
