import { labelKey } from '../../changelog/definitions.js';
import type { Report, Rule } from '../rule.js';

const DEFINITION = /^[\s>]*(?:[-*+] )?\[([^[\]]{1,999})\]:/;
const REFERENCE = /(?<![\w\]\\])\[([^[\]]{1,200})\](?:\[([^[\]]{0,200})\]|(?![(:[]))/g;

/** `[#12]` and `[1.2.0]` may be plain text. They are links in a file that defines others of their kind. */
function kindOf(label: string): string | undefined {
  return /^#\d+$/.test(label) ? 'issue' : /^(?:v?\d+\.\d[\w.+-]*|unreleased)$/i.test(label) ? 'version' : undefined;
}

export const undefinedLink: Rule = {
  name: 'undefined-link',
  severity: 'warning',
  check: ({ lines, releases, outline: { markup, hidden } }) => {
    if (markup.name !== 'markdown') return [];
    const defined = new Set(
      lines.flatMap((line) => (line.includes(']:') ? (DEFINITION.exec(line)?.[1] ?? []) : [])).map(labelKey),
    );
    const linkedKinds = new Set([...defined].flatMap((label) => kindOf(label) ?? []));
    const headings = new Set(releases.map(({ line }) => line - 1));
    const reports: Report[] = [];
    lines.forEach((line, index) => {
      if (hidden[index] || !line.includes('[')) return;
      for (const [, text = '', reference] of line.replace(/``.{0,300}?``|`[^`]*`/g, 'x').matchAll(REFERENCE)) {
        const label = reference || text;
        const kind = kindOf(label) ?? '';
        const meant =
          reference === undefined
            ? linkedKinds.has(kind) && (kind === 'issue' || headings.has(index))
            : !/^yanked$/i.test(label);
        if (meant && !defined.has(labelKey(label)))
          reports.push({
            line: index + 1,
            message: `[${label}] has no definition. Add "[${label}]: URL" at the foot.`,
          });
      }
    });
    return reports;
  },
};
