/** The script's upgrade summary. It lists what the notes mark, and never says that an upgrade is safe. */
export const UPGRADE = String.raw`
// Someone on 6.5.10 still has to read the section of 6.5.{10,11,12}.
function isAfter(release, mine) {
  if (release === mine.release) return !mine.isHighestOfHeading;
  return release.package === mine.release.package && release.rank > mine.release.rank;
}

// A copy of a subsection or an entry, without what has been listed already. Undefined if nothing is left.
function unlisted(part, listed) {
  const copy = part.cloneNode(true);
  for (const node of all('[hidden]', copy)) node.remove();
  for (const node of [copy, ...all('[id]', copy)]) node.removeAttribute('id');
  const isSection = copy.matches('section');
  const entries = isSection ? all('li:not(li li), section > :not(:first-child, ul, ol, section)', copy) : [copy];
  const repeated = entries.filter((entry) => {
    const key = entry.textContent.toLowerCase().replace(/[\s.]+/g, '');
    return listed.has(key) || !listed.add(key);
  });
  if (entries.length > 0 && repeated.length === entries.length) return undefined;
  for (const entry of repeated) entry.remove();
  for (const list of all('ul, ol', copy)) if (!list.firstElementChild) list.remove();
  for (const node of [copy, ...all('[data-kind=' + part.dataset.kind + ']', copy)]) node.removeAttribute('data-kind');
  // A title of a word or two only repeats the kind. A longer one names the change.
  if (isSection && /^\W*\w+(?:\W+[a-z]+)?\W*$/i.test(copy.firstElementChild.textContent) && entries.length > 0) copy.firstElementChild.remove();
  for (const heading of all('h3, h4, h5, h6', copy)) heading.replaceWith(make('p', make('strong', ...heading.childNodes)));
  return copy.matches('li') ? make('ul', copy) : copy;
}

// An entry is listed once, under the first of these that it belongs to and the newest release that has it.
const GATHERED = [['breaking', 'Breaking changes'], ['security', 'Security'], ['removed', 'Removed']];

function gathered(shown) {
  const listed = new Set();
  return GATHERED.flatMap(([kind, title], place) => {
    const covering = GATHERED.slice(0, place + 1).map(([outer]) => '[data-kind=' + outer + ']').join();
    const rows = shown.flatMap(({ node, name, id }) => {
      const parts = all('[data-kind=' + kind + ']', node).filter((part) => !part.parentElement.closest(covering) && !part.closest('[hidden]'));
      const copies = parts.flatMap((part) => unlisted(part, listed) ?? []);
      return copies.length ? [make('dt', Object.assign(make('a', name), { href: '#' + id })), make('dd', ...copies)] : [];
    });
    if (!rows.length) return [];
    const section = make('section', make('h2', title), make('dl', ...rows));
    section.dataset.kind = kind;
    return [section];
  });
}

// 1.4.0 is in 1.x. Below 1.0 each minor version may break things, so 0.4.1 is in 0.4.x. A year promises nothing.
function seriesOf(version) {
  const [major, minor = 0] = version.match(/\d+/g)?.map(Number) ?? [];
  return major < 1900 ? (major || '0.' + minor) + '.x' : undefined;
}

function upgradeAdvice(mine, newer, hasLists) {
  const caution = (text) => Object.assign(make('p', text), { className: 'caution' });
  const advice = mine.release.node.querySelector('.mark.yanked') ? [caution(mine.name + ' was yanked.')] : [];
  if (newer.length === 0) return advice;
  const highest = newer.reduce((a, b) => (b.rank > a.rank ? b : a));
  const [from, to] = [seriesOf(mine.version), seriesOf(highest.version)];
  if (from && to && from !== to) {
    const step = to.startsWith('0.') ? 'Below 1.0 a minor version counts as a major one, and one lies between' : 'A major version lies between';
    advice.push(caution(step + ': from ' + from + ' to ' + to + '. Expect breaking changes.'));
  }
  const lists = hasLists ? 'These lists go by the wording of the notes, and may miss something. ' : '';
  return [...advice, make('p', lists + 'Read each release below before you upgrade.')];
}
`;
