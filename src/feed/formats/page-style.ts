export const PAGE_STYLE = `
:root { color-scheme: light dark; --page: #fff; --text: #1d2329; --soft: #58636e; --line: #dde2e7; --shade: #f3f5f7;
  --link: #0b5cc2; --prerelease: #8a5a00; --yanked: #b4232c }
@media (prefers-color-scheme: dark) {
  :root { --page: #12161b; --text: #e2e7ec; --soft: #9aa6b2; --line: #2e3741; --shade: #1c232b;
    --link: #74b3ff; --prerelease: #e6b450; --yanked: #ff8f94 }
}
* { box-sizing: border-box }
body { max-width: 66rem; margin: 0 auto; padding: 0 1rem 4rem; background: var(--page); color: var(--text);
  font: 1rem/1.6 system-ui, sans-serif; overflow-wrap: anywhere }
a { color: var(--link); text-underline-offset: .15em }
.top { padding: 2.5rem 0 1rem; border-bottom: 1px solid var(--line) }
.top h1 { margin: 0; font-size: 2rem; line-height: 1.2; letter-spacing: -.02em }
.top p { display: flex; flex-wrap: wrap; gap: .25rem 1.25rem; margin: .5rem 0 0 }
nav { overflow: auto; border-bottom: 1px solid var(--line); font-size: .9rem }
nav ol { display: flex; margin: 0; padding: .25rem 0; list-style: none }
nav li { flex: none }
nav a { display: block; padding: .6rem .9rem .6rem 0; font-variant-numeric: tabular-nums; text-decoration: none }
nav a:hover { text-decoration: underline }
nav a.gone { color: var(--soft); text-decoration: line-through }
nav time { display: none }
time, .empty { color: var(--soft); font-variant-numeric: tabular-nums; white-space: nowrap }
article { padding: 1.75rem 0 1rem; border-bottom: 1px solid var(--line) }
article:last-child { border: 0 }
article > header { display: flex; flex-wrap: wrap; align-items: baseline; gap: .25rem .75rem; margin-bottom: .75rem }
h2 { margin: 0; font-size: 1.5rem; line-height: 1.25 }
h2 a { color: inherit; text-decoration: none }
h2 a:hover, :target h2 a { color: var(--link) }
h3, h4, h5, h6 { margin: 1.25rem 0 .25rem; font-size: 1rem }
h3 { font-size: 1.1rem }
.source { margin-left: auto; font-size: .9rem }
.mark { align-self: center; padding: 0 .6em; border: 1px solid; border-radius: 1em; font-size: .8rem; font-weight: 600 }
.prerelease { color: var(--prerelease) }
.yanked { color: var(--yanked) }
main ul, main ol { margin: .5rem 0; padding-left: 1.4rem }
main li, main li > p { margin: .25rem 0 }
code, pre { border-radius: .3rem; background: var(--shade); font: .875em/1.5 ui-monospace, Consolas, monospace }
code { padding: .1em .3em }
pre { padding: .75rem 1rem; overflow: auto }
pre code { padding: 0; font: inherit }
blockquote { margin: 1rem 0; padding-left: 1rem; border-left: 3px solid var(--line); color: var(--soft) }
table { display: block; overflow: auto; border-collapse: collapse; overflow-wrap: normal }
th, td { padding: .3rem .7rem; border: 1px solid var(--line) }
img { max-width: 100%; height: auto }
hr { border: 0; border-top: 1px solid var(--line) }
@media (min-width: 50rem) {
  body { display: grid; grid-template-columns: 14rem minmax(0, 1fr); column-gap: 3rem; padding-inline: 2rem }
  .top { grid-column: 1 / -1 }
  nav { position: sticky; top: 0; align-self: start; max-height: 100vh; padding: 1.6rem .75rem 1rem 0; border: 0; scrollbar-width: thin }
  nav ol { display: block }
  nav li { display: flex; align-items: baseline; justify-content: space-between; gap: .5rem }
  nav a { padding: .15rem 0 }
  nav time { display: inline; font-size: .8rem }
}
@media print { nav { display: none } body { display: block } }
`;
