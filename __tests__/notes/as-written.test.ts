import { expect, test } from 'vitest';
import { notes, renderHtml } from '../../src/index.js';
import { lines, project } from '../support/project.js';

const shown = (text, markup) =>
  renderHtml(text, { markup })
    .replace(/<\/?(?:p|ul|li)>/g, '')
    .replaceAll('&#x3C;', '<')
    .replace(/\s+/g, ' ')
    .trim();

test.each([
  ['C:\\dir\\.git, \\\\host, a\\_b, \\[c\\] and d\\|e', 'C:\\dir\\.git, \\\\host, a\\_b, \\[c\\] and d\\|e'],
  ['\\*not bold* and \\<<no link>>', '*not bold* and <<no link>>'],
  [
    '`<<a.adoc#,b>>` `*.a*` `#c#` `+{d}+`',
    '<code><<a.adoc#,b>></code> <code>*.a*</code> <code>#c#</code> <code>{d}</code>',
  ],
  ['`https://example.com[site]`', '<a href="https://example.com"><code>site</code></a>'],
  ['+*plain*+, C++ and {cpp}', '*plain*, C++ and C++'],
  [':new: icon:star[role=red]\n\n{new} Sails. icon:bug[title=Bug] (((rigging)))', 'Sails. Bug'],
  ['menu:File[Save] btn:[OK] kbd:[F5]', '<strong>File › Save</strong> <strong>OK</strong> <code>F5</code>'],
  ['Moving;;\n\n  Run it *once*,\n  first.', '<strong>Moving</strong><br> Run it <strong>once</strong>, first.'],
  ['Run:\n\n  a *b* \\.', 'Run: <pre><code>a *b* \\. </code></pre>'],
])('AsciiDoc: %j', (text, expected) => expect(shown(text, 'asciidoc')).toBe(expected));

test.each([
  [
    'rdoc',
    '+list[0]+, +@size+, +$out+ and 1+2+3',
    '<code>list[0]</code>, <code>@size</code>, <code>$out</code> and 1+2+3',
  ],
  ['text', 'Use http://*:80/a, not http://*:81/b', /^(?!.*<em>).*http:\/\/\*:80\/a.*http:\/\/\*:81\/b/],
  ['rst', 'It fails in exactly one case, and that is when the value of\n(a) is negative.', 'value of (a) is negative.'],
  [
    'rst',
    'It fails when:\n(a) the value is negative and nothing else has been set, or\n(b) it is zero.',
    /when:<br>.*or<br> \(b\)/,
  ],
])('%s: %j', (markup, text, expected) => expect(shown(text, markup)).toMatch(expected));

test.each([
  ["ticket_url = 'https://t.example/%s'", ':tickets:`#1, #2`', '[#1](https://t.example/1), [#2](https://t.example/2)'],
  ["bug_url_template = 'https://t.example/?id={id}'", ':bug:`3`', '[#3](https://t.example/?id=3)'],
  ["issue_base_url = 'https://t.example/i/'", ':issue:`4`', '[#4](https://t.example/i/4)'],
  ["project = 'Widget'", ':tickets:`#1, #2`', 'tickets 1, 2'],
])('with %j in conf.py, %s is %s', async (config, role, expected) => {
  const { cwd } = project({ 'docs/conf.py': config, 'CHANGES.rst': lines('1.0.0', '=====', '', role) });
  expect((await notes({ cwd, format: 'github' })).notes).toBe(expected);
});
