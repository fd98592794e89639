export { flatConfigs, parser, plugin } from 'veritype/stand-ins';
