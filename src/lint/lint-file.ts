import type { HeadingPatterns } from '../changelog/headings/labels.js';
import { markdown } from '../changelog/markups/markdown.js';
import { readOutline } from '../changelog/outline.js';
import type { ChangelogFile } from '../repository/notes/changelog-file.js';
import { decode, editLines } from '../text/encoding.js';
import { byteOrder } from '../text/words.js';
import { fixEdits } from './fix.js';
import { readByGrammar } from './grammar.js';
import { lintModel } from './model.js';
import type { Finding, LintChangelog, Report, Rule } from './rule.js';
import { conflictMarker, unclosedBlock } from './rules/damage.js';
import type { ToolConfig } from './tool-config.js';

function run(rules: Rule[], changelog: LintChangelog): Finding[] {
  return rules.flatMap((rule) =>
    rule
      .check(changelog, rule.arguments ?? [])
      .map(({ line, message }) => ({ rule: rule.name, line, message, severity: rule.severity ?? 'error' })),
  );
}

export interface FileLint {
  rules: Rule[];
  /** Read by changelog-lint's grammar, with these patterns. */
  grammar?: ToolConfig['patterns'];
  patterns?: HeadingPatterns;
}

export interface Linted {
  findings: Finding[];
  /** With fixes, where there was something to mend: the new content, and what is still wrong in it. */
  fixed?: { content: Uint8Array; findings: Finding[] };
}

/** Runs the rules on one file. */
export function lintFile(
  { path, decoded, outline }: ChangelogFile,
  { rules, grammar, patterns }: FileLint,
  fix = false,
): Linted {
  const read = (text: string): { changelog: LintChangelog; faults: Report[] } =>
    grammar
      ? readByGrammar(readOutline(text, { file: path, markup: markdown }), grammar)
      : {
          changelog: lintModel(text === decoded.text ? outline : readOutline(text, { file: path, patterns })),
          faults: [],
        };
  const { changelog, faults } = read(decoded.text);
  const findingsIn = (model: LintChangelog): Finding[] =>
    run(faults.length > 0 ? [{ name: 'syntax', check: () => faults }] : rules, model).sort(
      (a, b) => a.line - b.line || byteOrder(a.rule, b.rule),
    );
  const findings = findingsIn(changelog);
  // In a damaged file it is not certain where a subsection ends.
  if (!fix || faults.length + run(DAMAGE_RULES, changelog).length > 0) return { findings };
  let [text, mended] = [decoded, changelog];
  let content: Uint8Array | undefined;
  // One fix can bring another to light, as when a comment ends up at the foot of the file.
  for (let edits = fixEdits(mended, rules); edits.length > 0; edits = fixEdits(mended, rules)) {
    content = editLines(text, edits, path);
    text = decode(content, path);
    mended = read(text.text).changelog;
  }
  return { findings, fixed: content && { content, findings: findingsIn(mended) } };
}

const DAMAGE_RULES = [conflictMarker, unclosedBlock];

/** A page for one version has none of a changelog's structure, so only damage is looked for. */
export function rulesForPage(rules: Rule[]): Rule[] {
  return rules.filter(({ name }) => name === 'release' || DAMAGE_RULES.some((rule) => rule.name === name));
}
