// This is Veritype, standing in for `@typescript-eslint/eslint-plugin`.
import { plugin } from 'veritype/stand-ins';

// The very object that the presets register, since ESLint refuses two plugins under one name.
export = plugin;
