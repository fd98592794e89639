export { configs, parser, plugin } from './presets';
