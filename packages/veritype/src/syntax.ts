export * from '@veritype/type-utils/syntax';
