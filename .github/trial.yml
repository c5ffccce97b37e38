# Tries each use of Tidings on GitHub itself. Copy it to .github/workflows/ of a new, empty repository, and put the
# account that hosts Tidings in place of OWNER. CONTRIBUTING.md has the steps.
name: Try Tidings
on:
  workflow_dispatch:
  push:
    branches: [main]
    tags: ["**"]
  pull_request:
    types: [opened, synchronize, labeled, unlabeled]
permissions:
  contents: write
  pull-requests: write
defaults:
  run:
    shell: bash
jobs:
  modes:
    if: github.event_name == 'workflow_dispatch'
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - name: Make a project with two tags
        run: |
          if [ -e CHANGELOG.md ] || [ -n "$(git ls-remote --tags origin)" ]; then
            echo "This repository is not empty, and the trial would publish in it." && exit 1
          fi
          git config user.name Trial && git config user.email trial@example.com
          echo '{ "name": "trial", "version": "0.2.0" }' >package.json
          printf '# Changelog\n\n## 0.2.0 - 2026-02-03\n\n- Second.\n\n## 0.1.0 - 2026-01-02\n\n- First.\n' >CHANGELOG.md
          git add --all && git commit --message "Start"
          git tag v0.1.0 && git tag v0.2.0 && git push origin HEAD --tags
      - id: lint
        uses: OWNER/tidings@main
        with: { mode: lint }
      - id: notes
        uses: OWNER/tidings@main
        with: { mode: notes }
      - id: release
        uses: OWNER/tidings@main
        with: { mode: release, tag: v0.2.0, files: package.json }
      - id: again
        uses: OWNER/tidings@main
        with: { mode: release, tag: v0.2.0, files: package.json }
      - id: sync
        uses: OWNER/tidings@main
        with: { mode: sync }
      - id: feed
        uses: OWNER/tidings@main
        with: { mode: feed, deliver: push, commit-with: api }
      - name: Describe a fix
        run: |
          git fetch origin main && git reset --hard FETCH_HEAD
          mkdir -p changelog.d/fixed && echo "A fix." >changelog.d/fixed/a.md
          git add --all && git commit --message "Fix" && git push origin HEAD
      - id: prepare
        uses: OWNER/tidings@main
        with: { mode: prepare, deliver: push }
      - run: git fetch origin main && git reset --hard FETCH_HEAD
      - id: tag
        uses: OWNER/tidings@main
        with: { mode: tag }
      - name: Describe a feature
        run: |
          mkdir -p changelog.d/added && echo "A feature." >changelog.d/added/b.md
          git add --all && git commit --message "Add" && git push origin HEAD
      - id: ship
        uses: OWNER/tidings@main
        with: { mode: ship }
      - name: Each step did what it should
        env:
          NOTES: ${{ steps.lint.outputs.result }} ${{ steps.notes.outputs.notes }}
          RELEASES: ${{ steps.release.outputs.result }} ${{ steps.again.outputs.result }} ${{ steps.sync.outputs.reason }}
          CUT: ${{ steps.feed.outputs.result }} ${{ steps.prepare.outputs.tag }} ${{ steps.tag.outputs.result }}
          SHIP: ${{ steps.ship.outputs.tag }} ${{ steps.ship.outputs.pull-request != '' }}
        run: |
          set -x
          [ "$NOTES" = "passed - Second." ]
          [ "$RELEASES" = "created unchanged 1 release changed." ]
          [ "$CUT" = "created v0.2.1 unchanged" ]
          [ "$SHIP" = "v0.2.1 true" ]

  # The workflow's own token starts no run, so a person's merge, pull request or tag starts these.
  merged:
    if: github.event_name == 'push' && github.ref_type == 'branch'
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - if: hashFiles('CHANGELOG.md') != ''
        uses: OWNER/tidings@main
        with: { mode: ship }
  by-event:
    if: github.event_name == 'pull_request' || github.ref_type == 'tag'
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: OWNER/tidings@main
        with: { comment: true, if-missing: commits }
