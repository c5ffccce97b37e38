import { emptyScan, type Markup, oneLineHeading, type Scan, withoutClosingMarks } from './markup.js';

function scan(lines: string[]): Scan {
  const result = emptyScan(lines);
  lines.forEach((line, index) => {
    const level = /^={1,6}(?=\s*[^=\s])/.exec(line)?.[0].length;
    if (level) result.headings.push(oneLineHeading(withoutClosingMarks(line.slice(level), '='), level, index));
  });
  return result;
}

export const rdoc: Markup = {
  name: 'rdoc',
  extensions: ['rdoc'],
  signs: /^={1,6} \S|<tt>|\}\[http| \+\w{1,40}\+[ .,]/gm,
  scan,
  heading: (text, level) => [`${'='.repeat(Math.min(level, 6))} ${text}`],
  link: (text, url) => `{${text}}[${url}]`,
};
