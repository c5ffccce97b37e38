/** The script's use of the address, which holds the view so that links, Back and Forward restore it. */
export const ADDRESS = String.raw`
// Makes "v2.2", "2.2.0" and "Core v2.2" comparable, and so "2.0.0-rc.1" and "2.0.0rc1".
function looseKey(text) {
  const parts = text.toLowerCase().replace(/(^|[\s@/-])v(?=\d)/, '$1').replace(/(\d)(?:\.0)+(?!\.?\d)/, '$1');
  return parts.match(/\d+|\p{L}+/gu)?.join(' ');
}

// The picker's choices that a text can mean.
function choicesFor(text) {
  const offered = choices.filter(({ release }) => !packagePicker.value || release.package === packagePicker.value);
  const key = looseKey(text);
  const ways = [
    ({ value }) => value === text,
    ({ version }) => version === text,
    ({ version, name, value }) => [version, name, value].some((spelling) => looseKey(spelling) === key),
  ];
  return ways.map((fits) => offered.filter(fits)).find(({ length }) => length > 0) ?? [];
}

let shownQuery = location.search;

function readAddress() {
  shownQuery = location.search;
  const asked = new URLSearchParams(shownQuery);
  const [name, version] = [asked.get('package'), asked.get('since')];
  packagePicker.value = packages.includes(name) ? name : '';
  // In an address, the plus sign of 1.0.0+build reads as a space, which the loose key passes over.
  const fitting = version ? choicesFor(version) : [];
  const [choice] = fitting.every(({ release }) => release.package === fitting[0].release.package) ? fitting : [];
  listVersions(choice?.value);
  q.value = asked.get('q') ?? '';
  showsAllEntries = asked.get('entries') === 'all';
  const problems = [];
  if (name && !packagePicker.value) problems.push('The package “' + name + '” was not found on this page.');
  if (version && !choice)
    problems.push((fitting.length ? 'Several packages have a version “' + version + '”.' : 'Version “' + version + '” was not found on this page.') + ' Pick yours under “Changes since”.');
  show(problems);
}

let isTyping = false;

// Each change is a step for Back, but the letters of one search are a single step.
function update(byTyping = false) {
  if (!q.value.trim()) showsAllEntries = false;
  const fields = [...new FormData(form), ['entries', showsAllEntries ? 'all' : '']];
  const query = String(new URLSearchParams(fields.filter(([, value]) => value)));
  const wanted = query && '?' + query;
  // The step is recorded first, since the browser notes then how far the old view was scrolled.
  if (wanted !== location.search) history[byTyping && isTyping ? 'replaceState' : 'pushState'](null, '', location.pathname + wanted);
  [shownQuery, isTyping] = [location.search, byTyping];
  show();
  if (statusBox.getBoundingClientRect().top < 0) statusBox.parentElement.scrollIntoView();
}

// "#6.5.11" leads to the section of 6.5.{10,11,12}, and "#v2.2.0" to that of 2.2.0.
function scrollToFragment() {
  const named = location.hash ? choicesFor(location.hash.slice(1)) : [];
  (document.querySelector(':target') ?? named[0]?.release.node)?.scrollIntoView();
}
`;
