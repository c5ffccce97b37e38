import { describe, expect, test } from 'vitest';
import { signOfNotes } from '../../src/publish/signs/index.js';
import { repository } from '../support/project.js';

const ENTRY = '- Starts faster.\n';

const SIGNS = {
  'CHANGELOG.md': '# Changelog\n',
  'ChangeLog.org': '* Spring\n',
  NEWS: 'The spring edition starts faster.\n',
  'RELEASES.md': `## 1.0.0\n${ENTRY}`,
  '更新日志.md': ENTRY,
  'debian/changelog': 'widget (1.0-1) unstable; urgency=low\n',
  'docs/ReleaseNotes-1.0.pdf': '%PDF',
  'docs/about/history.rst': `1.0.0\n-----\n${ENTRY}`,
  'docs/releases/1.0.0.md': ENTRY,
  'site/data/changelog.json': '[{ "version": "1.0.0" }]',
  'packages/core/CHANGELOG.md': `## 1.0.0\n${ENTRY}`,
  'changelog.d/.gitkeep': '',
  'news/12.bugfix': ENTRY,
  'changes/12.feature.md': ENTRY,
  'packages/core/changes/12.bugfix': ENTRY,
  'unreleased/faster.md': ENTRY,
  '.changeset/config.json': '{}',
  '.changie.yaml': 'changesDir: .changes\n',
  'src/widget/newsfragments/12.feature': ENTRY,
  'fastlane/metadata/android/en-US/changelogs/12.txt': ENTRY,
  'pyproject.toml': '[tool.towncrier]\npackage = "widget"\n',
  'README.md': `# Widget\n\n## 📝 Changelog\n\n${ENTRY}`,
  'README.rst': `Widget\n======\n\nHistory\n-------\n\n1.0.0\n~~~~~\n\n${ENTRY}`,
  'README.zh-CN.md': `# 部件\r\n\r\n### 更新日志\r\n\r\n${ENTRY}`,
  'Readme.markdown': `## What's new in 2.0\n\n${ENTRY}`,
  'README.adoc': `== Widget changelog\n\n=== 1.0\n\n${ENTRY}`,
  'readme.txt': `=== Widget ===\n\n== Changelog ==\n\n= 1.0 =\n${ENTRY}`,
  'core/README.md': `<h2 id="notes">Release notes</h2>\n\n${ENTRY}`,
  'src/Widget.csproj': '<PackageReleaseNotes>Starts faster.</PackageReleaseNotes>',
  'Widget.nuspec': '<releaseNotes>\n  Starts faster.\n</releaseNotes>',
  'Widget.psd1': "@{\n  ReleaseNotes = 'Starts faster.'\n}",
  'chart/Chart.yaml': `annotations:\n  artifacthub.io/changes: |\n    ${ENTRY}`,
  'data/widget.metainfo.xml.in': '<release version="1.0">\n<description><p>Faster.</p></description></release>',
  'widget.spec': `%changelog\n* Mon Jan 06 2031 Test - 1.0\n${ENTRY}`,
};

const NO_SIGNS = {
  ChangeLog: '',
  'CHANGELOG.md': '# Changelog\n\nSee the [releases](https://github.example/acme/widget/releases).\n',
  'RELEASE.md': '# How to release\n\n1. Tag v1.2.0.\n2. Push.\n',
  'README.md':
    '# Widget\n\n- [Changelog](#changelog)\n\n## History\n\nPress Up.\n\n## Changelog\n\nSee GitHub releases.\n\n## Use\n\n- Run it.\n',
  'docs/README.md': '# Setup\n\n```yaml\nchangelog:\n  sort: asc\n```\n',
  'docs/history.md': '# The history command\n\nIt lists what you ran.\n',
  'docs/commands/changelog.md': '# The changelog command\n',
  '.github/release.yml': 'changelog:\n  categories: []\n',
  '.github/workflows/changelog.yml': 'uses: some/action@v1.2\n',
  '.github/changelog-template.md': ENTRY,
  'scripts/changelog': '#!/bin/sh\n',
  'src/changelog.ts': 'export {};\n',
  'src/changes/diff.ts': 'export {};\n',
  'history/store.go': 'package history\n',
  'changelog/parse.go': 'package changelog\n',
  'site/content/news/1.png': 'PNG',
  'site/content/news/spring.md': ENTRY,
  'src/main/resources/db/changelog/changelog.xml': '<databaseChangeLog version="1.0"/>',
  'vendor/other/CHANGELOG.md': `## 1.0.0\n${ENTRY}`,
  'test/fixtures/CHANGELOG.md': `## 1.0.0\n${ENTRY}`,
  'A.csproj': '<PackageReleaseNotes>https://github.example/acme/widget/releases</PackageReleaseNotes>',
  'A.nuspec': '<releaseNotes>See the README.</releaseNotes>',
  'B.csproj':
    '<PackageReleaseNotes>$(Notes)</PackageReleaseNotes><!-- <PackageReleaseNotes>Old</PackageReleaseNotes> -->',
  'Widget.psd1': "@{\n  # ReleaseNotes = 'Fill in.'\n}",
  'widget.spec': '%changelog\n%autochangelog\n',
};

describe('a sign of written notes', () => {
  test('is each of these files, beside none of the others', async () => {
    const repo = repository();
    const found = [];
    for (const [path, text] of Object.entries(SIGNS)) {
      repo.write({ [path]: text }).git('add', '--all');
      found.push(await signOfNotes(repo.cwd, repo.git('write-tree')));
      repo.write({ [path]: null });
    }
    expect(found).toEqual(Object.keys(SIGNS));
  });

  test("is not code, a guide, a pointer to the releases, or other people's changelog", async () => {
    expect(await signOfNotes(repository(NO_SIGNS).cwd, 'HEAD')).toBeUndefined();
  });
});
