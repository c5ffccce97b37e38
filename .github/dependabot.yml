version: 2
updates:
  # Most packages end up in dist/, so each of these pull requests needs "npm run bundle" before it can pass.
  - package-ecosystem: npm
    directory: /
    schedule:
      interval: monthly
    cooldown:
      default-days: 7
    groups:
      minor-and-patch:
        update-types: [minor, patch]
    ignore:
      # Later versions crash on Node 20.12.
      - dependency-name: "@clack/prompts"
      # It follows the oldest Node that we support.
      - dependency-name: "@types/node"
        update-types: ["version-update:semver-major"]
      # It shares one bundled copy with @actions/github, so it follows that.
      - dependency-name: undici
        update-types: ["version-update:semver-major"]
  - package-ecosystem: github-actions
    directory: /
    schedule:
      interval: monthly
