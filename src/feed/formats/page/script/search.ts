/** The script's search: which releases match, which of their entries are hidden, and what is highlighted. */
export const SEARCH = String.raw`
const plain = (text) => text.toLowerCase().replace(/\s+/g, ' ');

// Each word is a term, and so is a phrase in quotes. Phones type curly ones.
function termsOf(query) {
  const terms = Array.from(plain(query).matchAll(/["“”„]([^"“”]*)["“”]?|\S+/g), ([word, phrase = word]) => phrase.trim());
  return terms.filter(Boolean);
}

const holdsAll = (text, terms) => terms.every((term) => text.includes(term));
const textsOf = (nodes) => nodes.map((node) => node.textContent);
const nameOf = ({ name, versions }) => [name, ...versions].join(' ');

// A release is also found by its marks, such as "Yanked", and by the kinds of its entries.
function matches(release, terms) {
  if (terms.length === 0) return true;
  const { node } = release;
  release.text ??= plain([nameOf(release), ...textsOf(all('.mark, .flag, .subtitle, .notes', node)), ...all('[data-kind]', node).map((part) => part.dataset.kind)].join(' '));
  return holdsAll(release.text, terms);
}

function entryText(entry, release) {
  const section = entry.closest('section');
  const kinds = [section, entry, ...all('[data-kind]', entry)].map((part) => part?.dataset.kind);
  return plain([nameOf(release), ...textsOf(all('.mark', release.node)), section?.firstElementChild.textContent, ...kinds, entry.textContent].join(' '));
}

let folded = [];

// Where single entries hold every term, a release's other entries can be hidden. Gives the number of those.
function foldEntries(shown, terms, hides) {
  for (const node of folded) node.hidden = false;
  folded = [];
  let count = 0;
  for (const release of terms.length ? shown : []) {
    const entries = all('.notes li:not(li li)', release.node);
    const others = entries.filter((entry) => !holdsAll(entryText(entry, release), terms));
    if (others.length === entries.length) continue;
    count += others.length;
    if (!hides) continue;
    for (const entry of others) entry.hidden = true;
    const isEmptied = (part) => part.querySelector('li') && !part.querySelector('li:not(li li, [hidden])');
    const emptied = all('section', release.node).filter((part) => isEmptied(part) && !holdsAll(plain(part.textContent), terms));
    for (const part of emptied) part.hidden = true;
    folded.push(...others, ...emptied);
  }
  return count;
}

function highlight(shown, terms) {
  if (!CSS.highlights) return;
  const marks = new Highlight();
  const patterns = terms.map((term) => new RegExp(term.replace(/[^\w ]/g, '\\$&').replaceAll(' ', '\\s+'), 'gi'));
  for (const { node } of terms.length ? shown.slice(0, 200) : []) {
    const texts = document.createTreeWalker(node, NodeFilter.SHOW_TEXT);
    for (let text; (text = texts.nextNode()); ) {
      for (const { 0: found, index } of patterns.flatMap((pattern) => [...text.data.matchAll(pattern)]))
        marks.add(new StaticRange({ startContainer: text, startOffset: index, endContainer: text, endOffset: index + found.length }));
    }
  }
  CSS.highlights.set('found', marks);
}
`;
