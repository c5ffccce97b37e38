import { lint } from '../../commands/lint.js';
import { literal } from '../../notes/markups/markdown-syntax.js';
import { plural } from '../../text/words.js';
import type { Mode } from './mode.js';

export const run: Mode = async ({ common, preset, all }) => {
  const { result, file, files, findings } = await lint({ ...common, preset, all });
  const errors = findings.filter(({ severity }) => severity === 'error').length;
  const reason = `${files.length > 1 ? `${files.length} files have` : `${file} has`} ${plural(errors, 'error')} and ${plural(findings.length - errors, 'warning')}.`;
  const rows = findings.map(
    ({ file: path, line, severity, rule, message }) =>
      `| ${path ? `${literal(path)}:` : ''}${line} | ${severity} | ${rule} | ${literal(message)} |`,
  );
  const table = rows.length > 0 ? ['', '| Line | Severity | Rule | Finding |', '|---|---|---|---|', ...rows] : [];
  return {
    outputs: { result, reason },
    log: reason,
    summary: [`## Changelog lint ${result}`, '', literal(reason), ...table].join('\n'),
    problems: findings.map(({ file: path = file, rule, line, message, severity }) => ({
      file: path,
      line,
      severity,
      message: `${rule}: ${message}`,
    })),
  };
};
