import { describe, expect, test } from 'vitest';
import { TOKEN } from '../support/fake-github/server.js';
import { runAction } from '../support/runner.js';
import { taggedProject } from '../support/samples.js';

describe.concurrent('the job summary', () => {
  test('keeps a body that was written by hand, as text', async () => {
    const { github, release } = await taggedProject();
    github.addRelease('v1.2.0', { body: 'Thanks, all!\r\n```\r\n::error::x' });
    const { warnings, summary, errors } = await release();
    expect([warnings, errors]).toEqual([expect.stringContaining('v1.2.0 had text that is not in the changelog'), '']);
    expect(summary).toContain('````\nThanks, all!\n```\n::error::x\n````');
  });

  test('keeps what sync replaced, also when the run then fails', async () => {
    const { github, repo } = await taggedProject();
    github.addRelease('v1.1.0', { body: 'First by hand.' });
    github.addRelease('v1.2.0', { body: 'Second by hand.' });
    github.fail(/^PATCH \/releases\/2/, { status: 404 });
    const { code, summary } = await runAction(repo, { github, inputs: { mode: 'sync' } });
    expect(code).toBe(1);
    expect(summary).toMatch(/First by hand\.[\s\S]*## Tidings failed[\s\S]*v1\.2\.0: GitHub answered 404/);
    expect(summary).not.toContain('Second by hand.');
  });

  test('of a failure says what was found', async () => {
    const { release } = await taggedProject();
    const { summary } = await release({}, 'v1.3.0');
    expect(summary).toContain('There is no section for "v1.3.0"');
    expect(summary).toMatch(/The tag v1\.3\.0 belongs to the repository's root[\s\S]*Notes: +CHANGELOG\.md/);
  });

  test.each([
    ['an input', {}, { draft: 'yes' }, 'The input "draft" is not valid'],
    ['the settings', { 'tidings.toml': 'tag = [' }, {}, 'tidings.toml'],
    ['a verdict', { 'CHANGELOG.md': '## 1.0.0\n- A.\n\n## 1.0.0\n- B.\n' }, { mode: 'lint' }, 'What Tidings found'],
  ])('is written when the failure is %s', async (_name, files, inputs, words) => {
    const { code, summary } = await (await taggedProject(files)).release(inputs);
    expect([code, summary]).toEqual([1, expect.stringContaining(words)]);
  });

  test.each([TOKEN, '_odd_token*with_marks_'])('never holds the token %s', async (token) => {
    const { github, release } = await taggedProject();
    github.fail(/^GET/, { status: 400, message: `Odd header ${token}` });
    expect((await release({ token })).summary).toMatch(/Odd header (\\?\*){3}\)/);
  });
});
