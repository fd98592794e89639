// Bundled ES modules keep their `import.meta.url`, which CommonJS lacks.
import { pathToFileURL } from 'node:url';

export const importMetaUrl = /* @__PURE__ */ pathToFileURL(__filename).href;
