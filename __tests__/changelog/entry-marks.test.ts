import { describe, expect, test } from 'vitest';
import { entryMarks } from '../../src/changelog/entry-marks.js';

const MARKED = {
  breaking: [
    '- **Breaking:** `open` takes a URL.',
    '* **breaking:** `open` takes a URL.',
    '*Breaking* `open` takes a URL.',
    '__Breaking change__: `open` takes a URL.',
    '[BREAKING] `open` takes a URL.',
    '\\[breaking\\] `open` takes a URL.',
    'Breaking change - `open` takes a URL.',
    '- ⚠️ **Breaking Change:** `open` takes a URL.',
    '- **files:** **Breaking** `open` takes a URL.',
    'INCOMPATIBLE: `open` takes a URL.',
    'feat(files)!: take a URL',
    '- Take a URL.\n\n  BREAKING CHANGE: paths are refused.',
    'Take a URL. (*Backwards incompatible*)',
    'Take a URL. This is a breaking change for plugins.',
    '- [#7](https://example.com/7) [`3f2a9c1`](https://example.com/c) Thanks [@ada](https://example.com/a)! - **Breaking:** Take a URL.',
  ],
  removed: [
    '- Dropped Python 3.8.',
    '- Drop support for Node 18',
    '- cli: remove the `--old` flag',
    '- The `legacy` option has been removed.',
    '- Both aliases were finally dropped.',
    '- This release drops support for Ruby 2.',
    '- Windows 7 is no longer supported.',
    '- Keep both streams apart. Removes the `mix` option.',
    '- Raise the minimum Go version to 1.24.',
  ],
  security: [
    '- **SECURITY** Escape the file name.',
    '- Security: escape the file name.',
    '- [security] Escape the file name.',
    '- Escape the file name ([CVE-2031-1234](https://example.com/a)).',
    '- Fix an injection vulnerability in the exporter.',
  ],
};

describe.each(Object.entries(MARKED))('%s', (mark, entries) => {
  test.each(entries)('%j', (entry) => expect(entryMarks(entry)).toEqual([mark]));
});

test.each([
  '- Non-breaking: `open` also takes a URL.',
  '- **NON-BREAKING** `open` also takes a URL.',
  '- Take a URL (non-breaking).',
  '- This is not a breaking change.',
  '- Fix line breaking in tables.',
  '- Fix line breaking: long words wrap.',
  '- Breaking long lines works again.',
  '- Adapt to breaking changes in CMake.',
  '- Read the `BREAKING CHANGE:` footer.',
  '- Drop-down menus close on Escape.',
  '- Add drag and drop support for images.',
  '- Remove unused imports.',
  '- test: remove the slow fixture',
  '- `old` is deprecated and will be removed in 3.0.',
  '- The next release will drop support for Node 18.',
  '- Fix a crash when a file is removed.',
  '- Security headers can be set.',
  '- Add SECURITY.md.',
  '- Document `pip install widget[security]` and widget[security].',
])('%j has no mark', (entry) => expect(entryMarks(entry)).toEqual([]));

test('an entry can have several marks', () => {
  expect(entryMarks('- **Breaking:** Drop TLS 1.0 (CVE-2031-1234)')).toEqual(['breaking', 'removed', 'security']);
});
