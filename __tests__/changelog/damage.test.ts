import { expect, test } from 'vitest';
import { damageOf } from '../../src/changelog/damage.js';
import { readOutline } from '../../src/changelog/outline.js';

const found = (text, file = 'CHANGELOG.md') =>
  damageOf(readOutline(text.replaceAll('/', '\n'), { file })).map(({ line, lastLine }) => `${line}-${lastLine}`);

test.each([
  ['## 1.0/<<<<<<< HEAD/- a/||||||| base/=======/- b/>>>>>>> topic/- c', ['2-7']],
  ['## 1.0/<<<<<<< a/=======/>>>>>>> b/<<<<<<< a/=======/>>>>>>> b', ['2-4', '5-7']],
  ['## 1.0/- a/>>>>>>> topic', ['3-3']],
  ['## 1.0/- a/=======/- b', ['3-3']],
  ['## 1.0/- a/  <<<<<<< HEAD/- b/  =======/- c/  > > > > > > > topic', ['3-7']],
  ['## 1.0/- a//# <<<<<<< HEAD', ['4-4']],
  ['## 1.0/```/<<<<<<< HEAD/- a', ['3-3']],
  ['## 1.1/code/```//## 1.0/```/code/```', ['3-3']],
])('%j is damaged', (text, expected) => {
  expect(found(text)).toEqual(expected);
});

test.each([
  ['CHANGELOG.md', '## 1.0/```/<<<<<<< HEAD/a/=======/b/>>>>>>> topic/```'],
  ['CHANGELOG.md', '## 1.0/- Merges:/  ```/  <<<<<<< HEAD/  ```/- Reads `<<<<<<< HEAD`.'],
  ['CHANGELOG.md', '## 1.1/```/## 9.9.9/```/## 1.0/- a'],
  ['CHANGELOG.md', '## 1.0/Merges://    <<<<<<< HEAD'],
  ['CHANGELOG.md', '1.0.0/=======/- a//0.9.0/=======/- b'],
  ['CHANGES.rst', '=======/Changes/=======/- a//1.10.11/=======/- Merges:://    <<<<<<< HEAD'],
  ['NEWS', '* Version 1.1/=======/- a//* Version 1.0/=======/- b'],
])('%s with %j is sound', (file, text) => {
  expect(found(text, file)).toEqual([]);
});
