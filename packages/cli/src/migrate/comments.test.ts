import { migrateComments } from './comments';

const OURS = '@typescript-eslint/no-array-delete';
const MOVED = '@veritype/no-array-delete';
const LACKING = '@typescript-eslint/member-delimiter-style';

test.each([
  [
    `a(); // eslint-disable-line ${OURS} -- see ${OURS}`,
    `a(); // eslint-disable-line ${MOVED} -- see ${OURS}`,
    0,
  ],
  [
    `/* eslint-disable\n  ${OURS},\n  eqeqeq\n*/`,
    `/* eslint-disable\n  ${MOVED},\n  eqeqeq\n*/`,
    0,
  ],
  [`/* eslint ${OURS}: "off" */`, `/* eslint ${MOVED}: "off" */`, 0],
  [`/* eslint-enable ${LACKING}, ${OURS} */`, `/* eslint-enable ${MOVED} */`, 1],
  [`a();\r\n  // eslint-disable-next-line ${LACKING}\r\nb();`, 'a();\r\nb();', 1],
  [`a(); // eslint-disable-line ${LACKING}\nb();`, 'a();\nb();', 1],
  [`// eslint-disable-next-line ${LACKING} -- by topic\na();`, '// by topic\na();', 1],
  [
    `a('// eslint-disable-line ${OURS}'); // ${OURS}`,
    `a('// eslint-disable-line ${OURS}'); // ${OURS}`,
    0,
  ],
  [`a(; // eslint-disable-line ${OURS}`, `a(; // eslint-disable-line ${MOVED}`, 0],
])('%j', (before, after, lost) => {
  const { text, losses } = migrateComments('/project/a.ts', before);
  expect([text, losses.length]).toEqual([after, lost]);
});
