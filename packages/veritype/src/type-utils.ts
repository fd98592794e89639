// All that a rule needs, for a project that installs `veritype` alone.
export * from '@veritype/type-utils';
export * from '@veritype/type-utils/eslint';
