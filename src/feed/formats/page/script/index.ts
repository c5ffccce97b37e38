import { ADDRESS } from './address.js';
import { SEARCH } from './search.js';
import { UPGRADE } from './upgrade.js';

// The page's search and version picker. None of this holds a user's text: the script reads it from the page, and
// writes it back only as text or as copies of nodes. Its parts share one scope.

/** Hidden until the script runs. */
export const FILTERS = `<form role="search" autocomplete="off" hidden>
<label>Search <input type="search" name="q"></label>
<button type="button" name="clear">Clear</button>
<label hidden>Package <select name="package"><option value="">All packages</option></select></label>
<label>Changes since <select name="since"></select></label>
</form>`;

export const RESULTS =
  '<div id="status" role="status"></div><button type="button" id="unfold" hidden></button><div id="first" hidden></div>';

const MODEL = `
const form = document.querySelector('form');
const { q, clear, package: packagePicker, since } = form.elements;
const [statusBox, unfold, first] = ['status', 'unfold', 'first'].map((id) => document.getElementById(id));
const all = (selector, inside = document) => [...inside.querySelectorAll(selector)];
const make = (tag, ...children) => {
  const node = document.createElement(tag);
  node.append(...children);
  return node;
};
const counted = (count, one, many) => count + ' ' + (count === 1 ? one : many);

const links = new Map(all('nav a').map((link) => [link.getAttribute('href').slice(1), link]));
const releases = all('article').map((node) => ({
  node,
  id: node.id,
  name: node.querySelector('h2').textContent,
  version: node.dataset.version,
  versions: node.dataset.versions?.split(',') ?? [node.dataset.version],
  package: node.dataset.package ?? '',
  rank: Number(node.dataset.rank),
}));
const packages = [...new Set(releases.map((release) => release.package))].filter(Boolean).sort();

// What the picker offers, the highest first. One heading may name several versions, such as 6.5.{10,11,12}.
const choices = releases
  .toSorted((a, b) => a.package.localeCompare(b.package) || b.rank - a.rank)
  .flatMap((release) => release.versions.toReversed().map((version, index) => ({
    release,
    version,
    value: release.versions.length === 1 ? release.id : [release.package, version].filter(Boolean).join('@'),
    name: release.name.slice(0, -release.version.length) + version,
    isHighestOfHeading: index === 0,
  })));
`;

const VIEW = `
// A package's name stands above its versions, so that the closed picker has room for a whole version.
function listVersions(chosen) {
  const groups = new Map();
  for (const { release, version, name, value } of choices) {
    if (packagePicker.value && release.package !== packagePicker.value) continue;
    if (!groups.has(release.package))
      groups.set(release.package, release.package ? Object.assign(make('optgroup'), { label: release.package }) : new DocumentFragment());
    groups.get(release.package).append(new Option(release.package ? version : name, value, false, value === chosen));
  }
  since.replaceChildren(new Option('Your version', ''), ...groups.values());
}

// On a phone the index must leave room for the notes.
function foldIndex() {
  const isBeside = getComputedStyle(form.parentElement).position === 'sticky';
  const groups = all('nav details:not([hidden])');
  for (const group of groups) group.open = isBeside && group === groups[0] && (packages.length < 2 || groups.length === 1);
}

function headline(count, mine, isSearch) {
  const after = mine ? ' since ' + mine.name : '';
  if (count === 0) return isSearch ? 'No release' + after + ' matches.' : 'Nothing is newer than ' + mine?.name + '.';
  return counted(count, 'release', 'releases') + after + (isSearch ? (count === 1 ? ' matches.' : ' match.') : '.');
}

let showsAllEntries = false;

// Shows what the form asks for. Each of the problems says what the address asked for in vain.
function show(problems = []) {
  const terms = termsOf(q.value);
  const mine = choices.find(({ value }) => value === since.value);
  const inReach = releases.filter((release) => (mine ? isAfter(release, mine) : !packagePicker.value || release.package === packagePicker.value));
  const shown = inReach.filter((release) => matches(release, terms));
  const wanted = new Set(shown);
  for (const release of releases) release.node.hidden = links.get(release.id).parentElement.hidden = !wanted.has(release);
  const others = foldEntries(shown, terms, !showsAllEntries);
  for (const group of all('nav details, nav ol')) {
    const count = all('li:not([hidden])', group).length;
    group.hidden = count === 0;
    group.querySelector('small')?.replaceChildren(count);
  }
  foldIndex();
  first.replaceChildren(...(mine ? gathered(shown) : []));
  first.hidden = !first.firstChild;
  unfold.hidden = others === 0;
  unfold.textContent = showsAllEntries ? 'Show only the matches' : 'Show all entries';
  const isNarrowed = terms.length > 0 || mine || packagePicker.value;
  statusBox.replaceChildren(
    ...problems.map((problem) => make('p', problem)),
    ...(isNarrowed ? [make('p', headline(shown.length, mine, terms.length > 0))] : []),
    ...(others && !showsAllEntries ? [make('p', counted(others, 'other entry is', 'other entries are') + ' hidden.')] : []),
    ...(mine ? upgradeAdvice(mine, inReach, !first.hidden) : []),
  );
  highlight(shown, terms);
}
`;

const START = `
for (const name of packages) packagePicker.add(new Option(name, name));
packagePicker.parentElement.hidden = packages.length < 2;
form.hidden = releases.length === 0;
if (location.search) readAddress();
else {
  listVersions();
  foldIndex();
}
// The form and the index have moved what is below them.
scrollToFragment();

let typing;
form.addEventListener('submit', (event) => event.preventDefault());
form.addEventListener('input', ({ target }) => {
  if (target === packagePicker) listVersions(since.value);
  clearTimeout(typing);
  if (target === q) typing = setTimeout(update, 120, true);
  else update();
});
clear.addEventListener('click', () => {
  clearTimeout(typing);
  q.value = packagePicker.value = '';
  listVersions();
  update();
});
unfold.addEventListener('click', () => {
  showsAllEntries = !showsAllEntries;
  update();
});
// Following a link within the page fires this too, and must leave the view and the index as they are.
addEventListener('popstate', () => {
  clearTimeout(typing);
  isTyping = false;
  if (location.search !== shownQuery) readAddress();
});
addEventListener('hashchange', () => document.querySelector(':target') || scrollToFragment());
`;

export const PAGE_SCRIPT = [MODEL, SEARCH, UPGRADE, VIEW, ADDRESS, START].join('');
