import { rules } from 'veritype/stand-ins';

export = rules;
