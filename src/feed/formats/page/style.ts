/** Each kind of change has a shape as well as a colour. The shapes are strokes on a grid of 16 by 16. */
const KINDS: [kind: string, colour: string, strokes: string][] = [
  ['breaking', 'red', 'M8 1.8 15 14H1zM8 6.5v3M8 11.8v.1'],
  ['security', 'purple', 'M8 1.3 14 3.5v4c0 3.5-2.5 6-6 7.2C4.5 13.5 2 11 2 7.5v-4zM8 6v3'],
  ['added', 'green', 'M8 2.5v11M2.5 8h11'],
  ['fixed', 'link', 'm2.5 8.5 3.8 3.8 7.2-8.3'],
  ['removed', 'red', 'M2.5 8h11'],
  ['deprecated', 'amber', 'M8 1.8a6.2 6.2 0 1 0 .01 0M8 4.8V8l2.2 1.6'],
  ['changed', 'soft', 'M2 5h11l-2.5-2.5M14 11H3l2.5 2.5'],
  ['documentation', 'soft', 'M3 1.8h10v12.4H3zM6 6h4M6 9.5h4'],
];

function icon(strokes: string): string {
  const pen = "fill='none' stroke='black' stroke-width='1.7' stroke-linecap='round' stroke-linejoin='round'";
  return `url("data:image/svg+xml,%3Csvg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 16 16' ${pen}%3E%3Cpath d='${strokes}'/%3E%3C/svg%3E")`;
}

const KIND_RULES = KINDS.map(
  ([kind, colour, strokes]) =>
    `[data-kind=${kind}], .flag.${kind} { --tone: var(--${colour}); --icon: ${icon(strokes)} }`,
).join('\n');

export const PAGE_STYLE = `
:root { color-scheme: light dark; --page: #fff; --text: #1d2329; --soft: #56616c; --line: #dde2e7; --shade: #f4f6f8;
  --link: #0b5cc2; --green: #146c35; --amber: #825400; --red: #b4232c; --purple: #7139c4 }
@media (prefers-color-scheme: dark) {
  :root { --page: #12161b; --text: #e2e7ec; --soft: #9eaab6; --line: #2e3741; --shade: #1b222a;
    --link: #79b6ff; --green: #62d186; --amber: #e6b450; --red: #ff9196; --purple: #c6a4ff }
}
html { scroll-padding-bottom: 4rem }
* { box-sizing: border-box }
[hidden] { display: none !important }
body { max-width: 72rem; margin: 0 auto; padding: 0 1rem 4rem; background: var(--page); color: var(--text);
  font: 1rem/1.6 system-ui, sans-serif; overflow-wrap: anywhere }
a { color: var(--link); text-decoration-thickness: 1px; text-underline-offset: .18em;
  text-decoration-color: color-mix(in srgb, currentColor 45%, transparent) }
a:hover { text-decoration-color: currentColor }
:focus-visible { outline: 2px solid var(--link); outline-offset: 1px }
::highlight(found) { background: #ffe27a; color: #1d2329 }

.top { display: flex; flex-wrap: wrap; align-items: end; justify-content: space-between; gap: .75rem 2rem;
  padding: 1.75rem 0 1.25rem; border-bottom: 1px solid var(--line) }
.top h1 { margin: 0 0 .25rem; font-size: clamp(1.6rem, 5vw, 2.25rem); line-height: 1.2; letter-spacing: -.025em }
.top p { margin: 0; color: var(--soft) }
.links { display: flex; flex-wrap: wrap; gap: .5rem }
.links a, .up, .skip { padding: .25rem .8rem; border: 1px solid var(--line); border-radius: .45rem; background: var(--shade);
  color: var(--text); font-size: .875rem; font-weight: 500; text-decoration: none }
.links a:hover { border-color: var(--soft) }
.skip { position: absolute; top: -3rem }
.skip:focus { top: .25rem }
.up { position: fixed; right: .75rem; bottom: .75rem; padding: .5rem .9rem; border-radius: 2rem; box-shadow: 0 1px 6px #0003 }

.side { padding: 1rem 0; border-bottom: 1px solid var(--line); font-size: .875rem }
form { display: grid; grid-template-columns: minmax(0, 1fr) auto; align-items: end; gap: .6rem .5rem; margin-bottom: 1rem }
/* A picker gets the whole width, since a select cuts a long version off. */
form label:not(:first-child) { grid-column: 1 / -1 }
button { height: 2.4rem; padding: 0 .8rem; border: 1px solid var(--line); border-radius: .45rem; background: var(--shade);
  color: var(--text); font: 500 .875rem system-ui, sans-serif; cursor: pointer }
button:hover { border-color: var(--soft) }
::-webkit-search-cancel-button { display: none }
label, nav > p { margin: 0; color: var(--soft); font-size: .8125rem; font-weight: 600 }
form input, select { display: block; width: 100%; height: 2.4rem; margin-top: .2rem; padding: 0 .6rem; border-radius: .45rem;
  border: 1px solid color-mix(in srgb, var(--soft) 70%, var(--page)); background: var(--page); color: var(--text);
  font: 400 1rem system-ui, sans-serif }
nav { display: flex; flex-wrap: wrap; gap: .35rem; max-height: 19rem; overflow: auto; font-variant-numeric: tabular-nums;
  scroll-padding-top: 2.75rem }
nav > p, nav details[open] { width: 100% }
nav summary { position: sticky; top: 0; z-index: 1; padding: .35rem .65rem; border-radius: .45rem; background: var(--shade); font-weight: 600;
  cursor: pointer; outline-offset: -2px }
nav small { margin-left: .3rem; color: var(--soft); font-size: .8125rem; font-weight: 400 }
nav details p { margin: .4rem .65rem 0; color: var(--soft); font-size: .8125rem; font-weight: 600 }
nav details p:has(+ [hidden]) { display: none }
nav ol { display: flex; flex-wrap: wrap; margin: .2rem 0; padding: 0 .15rem; list-style: none }
nav li { min-width: 25% }
nav a { display: block; padding: .4rem .5rem; border-radius: .35rem; text-decoration: none; outline-offset: -2px }
nav a:hover { background: var(--shade) }
nav s { color: var(--soft) }
nav .flag::before { width: .85em; height: .85em; margin: 0 0 0 .3em; vertical-align: -.05em }

#status p { margin: .25rem 0; color: var(--soft) }
#status p:first-child { margin-top: 1.75rem; color: var(--text); font-size: 1.125rem; font-weight: 600 }
#status .caution { color: var(--amber); font-weight: 600 }
#unfold { margin-top: .25rem }
#first h2 { font-size: 1.125rem }
#first dl { display: grid; gap: 0 1.25rem; margin: .25rem 0 0 }
#first dt { margin-top: .3rem; font-weight: 600 }
#first dd { min-width: 0; margin: 0 }
#first dd * { margin-block: .3rem }

article { padding: 1.75rem 0 1.5rem; border-bottom: 1px solid var(--line) }
article:last-of-type { border: 0 }
/* A long history is laid out only where it is read. */
article:nth-of-type(n + 300) { content-visibility: auto; contain-intrinsic-height: auto 15rem }
article > header { display: flex; flex-wrap: wrap; align-items: center; gap: .35rem .65rem; margin-bottom: .75rem }
h2 { margin: 0; font-size: 1.5rem; line-height: 1.25; letter-spacing: -.015em }
h2 a { color: inherit; text-decoration: none }
h2 a:hover, :target h2 a { color: var(--link) }
.subtitle, .facts, .empty { color: var(--soft) }
.facts { display: flex; gap: 1rem; width: 100%; font-size: .875rem; font-variant-numeric: tabular-nums; white-space: nowrap }
.facts:empty { display: none }
.mark, .flag { color: var(--tone); font-size: .8125rem; font-weight: 600; white-space: nowrap }
.mark { padding: 0 .65em; border: 1px solid; border-radius: 1em }
.latest { --tone: var(--page); border-color: var(--green); background: var(--green) }
.prerelease { --tone: var(--amber) }
.yanked { --tone: var(--red) }

h3, h4, h5, h6 { margin: 1.25rem 0 .25rem; font-size: 1rem; line-height: 1.4 }
h3 { font-size: 1.0625rem }
main p { margin: .6rem 0 }
main ul, main ol { margin: .4rem 0; padding-left: 1.55rem }
main li, main li > p { margin: .3rem 0 }
main ul > li::marker { color: var(--soft) }
code, pre, kbd { border-radius: .3rem; background: #8090a01c; font: .875em/1.5 ui-monospace, Consolas, monospace }
code, kbd { padding: .1em .3em }
pre { padding: .75rem 1rem; overflow: auto }
pre code { padding: 0; background: none; font: inherit }
blockquote { margin: 1rem 0; padding-left: 1rem; border-left: 3px solid var(--line); color: var(--soft) }
table { display: block; overflow: auto; border-collapse: collapse; overflow-wrap: normal }
th, td { padding: .3rem .7rem; border: 1px solid var(--line) }
img { max-width: 100%; height: auto }
hr { border: 0; border-top: 1px solid var(--line) }

[data-kind] { --tone: var(--soft); --icon: ${icon('M8 5a3 3 0 1 0 .01 0')} }
${KIND_RULES}
section[data-kind] > :first-child { margin: 1.25rem 0 .25rem; color: var(--tone); font-weight: 650 }
section[data-kind] > :first-child::before, :is(ul > li, p)[data-kind]::before, .flag::before { content: ''; display: inline-block;
  width: 1rem; height: 1rem; margin-right: .55rem; background: var(--tone); vertical-align: -.14em;
  mask: var(--icon) center / contain no-repeat; forced-color-adjust: none; print-color-adjust: exact }
.flag::before { width: 1.1em; height: 1.1em; margin-right: .3em; vertical-align: -.18em }
ul > li[data-kind] { position: relative; list-style: none }
ul > li[data-kind]::before { position: absolute; top: .3rem; left: -1.5rem }
section:is([data-kind=breaking], [data-kind=security]), #first > section, .alert { margin: 1rem 0; padding: .6rem 1rem;
  border-left: 3px solid var(--tone); border-radius: 0 .45rem .45rem 0; background: color-mix(in srgb, var(--tone) 6%, var(--page)) }
section:is([data-kind=breaking], [data-kind=security]) > :first-child, #first h2, .alert > p:first-of-type { margin-top: .25rem; color: var(--tone) }
.alert { --tone: var(--link); color: inherit }
.alert p { margin: .25rem 0 }
.alert.tip { --tone: var(--green) }
.alert.important { --tone: var(--purple) }
.alert.warning { --tone: var(--amber) }
.alert.caution { --tone: var(--red) }

@media (min-width: 52rem) {
  body { display: grid; grid-template-columns: 16rem minmax(0, 1fr); column-gap: 3rem; padding-inline: 2rem }
  .top { grid-column: 1 / -1; padding: 3rem 0 1.5rem }
  .side { position: sticky; top: 0; display: flex; flex-direction: column; align-self: start; max-height: 100vh; padding-top: 1.9rem; border: 0 }
  form { margin-bottom: 1.25rem }
  form input, select, button { height: 2.2rem; font-size: .875rem }
  nav { max-height: none; scrollbar-width: thin }
  nav details { width: 100% }
  nav summary { padding-right: 2.75rem }
  nav small { position: absolute; top: .4rem; right: .65rem }
  nav li { min-width: 33.3% }
  nav a { padding-block: .15rem }
  .facts { width: auto; margin-left: auto }
  #first dl { grid-template-columns: fit-content(12rem) 1fr }
  .up { display: none }
}
@media print { .side, .links, .up, #unfold { display: none } body { display: block } }
`;
