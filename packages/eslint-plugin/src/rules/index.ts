export { default as 'no-array-delete' } from './no-array-delete/rule';
