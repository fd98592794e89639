// Monaco's parts, which are imported for their effect and have no declarations.
declare module 'monaco-editor/esm/vs/editor/edcore.main.js';
declare module 'monaco-editor/esm/vs/basic-languages/*';
