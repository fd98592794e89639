export * from '@veritype/rule-tester';
