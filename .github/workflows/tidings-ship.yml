name: Ship
on:
  push:
    branches: [main]
  workflow_dispatch:
    inputs:
      version:
        description: A version, major, minor or patch. Computed when empty.
      pre:
        description: The name of a prerelease, such as rc.
permissions:
  contents: write
  pull-requests: write
# In one group, a push would cancel a manual run that waits, and its inputs with it.
concurrency: ship-${{ github.ref }}-${{ github.event_name }}
jobs:
  ship:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
        with:
          persist-credentials: false
      # The release rebuilds dist/, so the action runs from a copy that git ignores.
      - uses: actions/checkout@v7
        with:
          path: .tools/action
          persist-credentials: false
      - uses: actions/setup-node@v7
        with:
          node-version: 24
      - run: npm ci
      - id: ship
        uses: ./.tools/action
        with:
          mode: ship
          branch: main
          version: ${{ inputs.version }}
          pre: ${{ inputs.pre }}
          feeds: releases.atom
      - name: Move the major tag
        if: ${{ !cancelled() && steps.ship.outputs.prerelease == 'false' }}
        env:
          GH_TOKEN: ${{ github.token }}
          TAG: ${{ steps.ship.outputs.tag }}
        run: |
          commit=$(gh api "repos/$GITHUB_REPOSITORY/commits/refs/tags/$TAG" --jq .sha)
          gh api --method PATCH "repos/$GITHUB_REPOSITORY/git/refs/tags/${TAG%%.*}" -f sha="$commit" -F force=true ||
            gh api "repos/$GITHUB_REPOSITORY/git/refs" -f ref="refs/tags/${TAG%%.*}" -f sha="$commit"
