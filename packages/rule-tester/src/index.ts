export { RuleTester } from './rule-tester';
export type {
  ExpectedError,
  ExpectedSuggestion,
  InvalidCase,
  ProjectSetup,
  RuleTests,
  ValidCase,
} from './test-case';
