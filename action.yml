name: Tidings
description: Turns the changelog you already have into GitHub releases, pull request checks and feeds.
branding:
  icon: rss
  color: blue

inputs:
  mode:
    description: auto, ship, release, notes, check, prepare, tag, feed, lint or sync. auto goes by the event.
    default: auto
  token:
    description: The token for API calls, fetches and pushes. It replaces the one given to actions/checkout.
    default: ${{ github.token }}
  changelog:
    description: The changelog's path. Found when left out.
  working-directory:
    description: The project's folder. Other paths are relative to it.
  config:
    description: The settings file, in place of tidings.toml.
  layout:
    description: The fragment layout. Detected when left out.
  fragments:
    description: The fragment folder.
  package:
    description: A package of a monorepo. prepare and ship take a list.
  prefix-format:
    description: A pattern for what precedes the version in a heading.
  version-format:
    description: A pattern for the version in a heading.
  dry-run:
    description: Show what would happen, and change nothing.
    default: "false"
  strict:
    description: For release, prepare, tag, ship and sync. With true, a warning of the inspection stops the run before its first write.

  tag:
    description: For release and notes. The tag, in place of the pushed one.
  title:
    description: For release and ship. May hold {tag}, {version}, {date}, {title} and {package}. The tag when left out.
  header:
    description: For release, ship and sync. Text above the notes. May hold what title may, and {previous-tag}.
  footer:
    description: For release, ship and sync. Text below the notes, like header.
  draft:
    description: For release and ship. Leave a new release as a draft.
    default: "false"
  prerelease:
    description: For release and ship. auto, true or false. auto goes by the version.
    default: auto
  latest:
    description: For release and ship. auto, true, false or legacy. auto leaves "Latest" with a higher version.
    default: auto
  files:
    description: For release and ship. Globs of the files to upload.
  if-missing:
    description: For release and ship, when the version has no notes. auto, commits, fail, skip, unreleased, generate or empty. auto uses history where the repository keeps no notes at all, and fails elsewhere. notes takes commits too.
    default: auto
  generate-notes:
    description: For release and ship. Add GitHub's generated notes below the changelog's.
    default: "false"
  discussion-category:
    description: For release and ship. Start a discussion in this category.
  repository:
    description: For release and sync. Another repository to release in, as owner/name.
  target:
    description: For release. The commit or branch to tag, if the tag does not exist.
  branch:
    description: For release and ship. Names or globs of branches, one of which must contain the tag.
  all:
    description: Cover every package of a monorepo, in prepare, lint and feed.
    default: "false"
  since:
    description: For notes and sync. Only versions later than this one.

  skip-labels:
    description: For check. Labels that skip it.
    default: skip-changelog, no-changelog
  skip-authors:
    description: For check. Authors whose pull requests skip it.
  paths:
    description: For check. Only changes to these files need an entry.
  ignore-paths:
    description: For check. Changes to these files need no entry.
  each-package:
    description: For check. Each changed package needs an entry of its own.
    default: "false"
  message:
    description: For check. House rules, shown on a failure.
  comment:
    description: For check. Keep one comment on the pull request up to date.
    default: "false"

  version:
    description: For prepare, ship and tag. The version. For prepare and ship also major, minor, patch, final or name@version.
  pre:
    description: For prepare and ship. Cut the next prerelease of this name, such as rc.
  deliver:
    description: For prepare, ship and feed. files, push or pull-request. When left out, pull-request for ship, push for feeds on a schedule, and otherwise files.
  commit-with:
    description: For prepare, ship and feed. git, or api to have GitHub make and sign the commit.
    default: git
  feeds:
    description: For feed and ship. The files to write.
  feed-url:
    description: For feed and ship. The address of the folder that the files are served from.
  limit:
    description: For feed and ship. The most releases in a file. 0 is all.
  preset:
    description: For lint. default, keep-a-changelog or changelog-lint.

outputs:
  result:
    description: created, updated, unchanged, passed, failed or skipped.
  reason:
    description: Why the run failed, was skipped or passed.
  version:
    description: The version, without a prefix.
  tag:
    description: The tag.
  date:
    description: The release's date, as YYYY-MM-DD.
  title:
    description: The release's title.
  prerelease:
    description: true or false.
  notes:
    description: The notes.
  notes-file:
    description: The path of a file that holds the notes.
  release-id:
    description: The GitHub release's id.
  release-url:
    description: The GitHub release's page.
  upload-url:
    description: The address for uploading further assets.
  assets:
    description: The uploaded files, as a JSON list of name, size and url.
  next-version:
    description: The version that the pending changes lead to.
  fragments:
    description: The fragments that were added or released, as a JSON list of paths.
  releases:
    description: Each release that was cut, tagged or, by ship, published, as a JSON list of package, path, version, tag, url, prerelease and latest, in dependency order.
  pull-request:
    description: The release pull request's number.

runs:
  using: node24
  main: dist/action/index.js
