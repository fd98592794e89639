import { excessNestingIn } from './nesting-limit';

const many = (text: string) => text.repeat(300);

it.each([
  ['regular expressions', `[${many('/^f[(]/,\n')}]`],
  ['regular expressions that close again', `[${many('/[(]/, ')}${many('/[)]/, ')}]`],
  ['a regular expression after a parenthesis', many('if (a) /[{]/.test(a);\n')],
  ['strings and comments', `${many("'(' /* ( */ // (\n")}${many('")"')}`],
  ['the text of JSX', `<ul>${many('<li>sad :( {a}</li>\n')}</ul>`],
  ['code at the limit', `${'('.repeat(250)}1${')'.repeat(250)}`],
])('sees no excess in %s', (_, text) => {
  expect(excessNestingIn(text)).toBeUndefined();
});

it.each([
  ['one level more', `\n${'('.repeat(251)}1${')'.repeat(251)}`],
  ['mixed brackets', `\n${many('f({ a: [')}${many('] })')}`],
  ['divisions, which are no regular expressions', `\n${many('a / (')}1${many(') / b')}`],
])('finds %s', (_, text) => {
  expect(excessNestingIn(text)).toMatch(/^On line 2, brackets are nested more than 250 deep/);
});
