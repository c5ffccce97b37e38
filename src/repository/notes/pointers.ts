import { posix } from 'node:path';
import { bodyOf, hasNotes } from '../../changelog/body.js';
import type { Outline, Section } from '../../changelog/outline.js';
import { releasedSections } from '../../changelog/outline.js';
import { isOutside } from '../../files/paths.js';
import { isFile } from '../../files/read.js';
import { isBlank } from '../../text/lines.js';

const LINK =
  /\[[^\]]*\]\([^)]+\)|`[^`]+<[^>]+>`_+|:(?:doc|ref):`[^`]+`|\{(?:doc|ref)\}`[^`]+`|<?https?:\/\/\S+|(?:link|xref):\S+\[[^\]]*\]|`*[\w./-]+\.(?:md|rst|txt|adoc)\b`*/g;
/** All that a sentence says when it only sends the reader on. */
const SENDING_WORDS = new Set(
  `a about additional all also an and announcement are at available be been blog can change changelog changes check
  complete covered described description detailed details doc docs documentation documented file find for found full github
  go guide has have here in info information is it learn list listed located log look migration more moved new note notes
  now of on our out over overview page please post published read refer release releases s see site summary the these this
  to under upgrade v version view visit website what wiki you`.split(/\s+/),
);
const SENDS_ON = /\b(?:see|refer|can be found|visit|(?:read|learn) (?:more|the|about|all))\b/i;
const NAMES_NOTES = /notes|change ?log/i;
const NAMES_RELEASE = /change|release|details|announcement/i;
/** The project's name, as in `Quill 1.2 release notes` or `the Quill docs`. */
const NAME_OF_PROJECT = /(?<=\b(?:the|our|see|of|for) )\p{L}+|\p{L}+(?= v?\d+\.\d| release notes| changelog)/giu;
const RELEASE_DATE =
  /\b(?:released|date)\b|\b(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]*(?=[.,]? \d)|(?<=\d)(?:st|nd|rd|th)\b/gi;
const CITES_AN_ISSUE = /#\d|\b[A-Z]{2,}-\d+(?![.\d])/;
/** A comparison or an issue is part of the notes, and no page of them. */
const NO_PAGE = /\/(?:compare|commits?|pull|issues|security)\//;
/** A directive whose text only the docs' build fills in. */
const FILLED_IN_LATER = /^(?:\.\. |[`:]{3}\{)(?:toctree|(?:md)?include|towncrier-draft-entries|release-notes)[:}]/;
const LINK_TO_OWN_PAGE = /^\s*[-*+] \[[^\]]*\]\([\w./-]+\.md\)$/;
const LONGEST_POINTER = 8;

function isInToctree({ lines }: Outline, line: number): boolean {
  if (!/^\s/.test(lines[line] ?? '')) return false;
  return /toctree/.test(lines.findLast((text, index) => index < line && /^\S/.test(text)) ?? '');
}

/** Whether a section only stands for other pages, with at most a line to introduce a list of them. */
function holdsOnlyPages(outline: Outline, section: Section): boolean {
  const { start, end } = bodyOf(outline, section);
  const lines = outline.lines.slice(start, end).filter((line) => !isBlank(line));
  if (lines.length > 1 && lines.every((line) => LINK_TO_OWN_PAGE.test(line))) return true;
  const isIntroduced = section.wholePage === true && /toctree/.test(lines[1] ?? '');
  const [first = '', ...rest] = lines.slice(Number(isIntroduced));
  // A note or a warning below it is text of the section's own.
  const isPart = (line: string): boolean => FILLED_IN_LATER.test(line) || /^(?:\s|\.\. _|`|:|\S*$)/.test(line);
  return FILLED_IN_LATER.test(first) && rest.every(isPart);
}

/** Whether the file only lists pages, whose names then look like sections: `- [1.2.0](1.2.0.md)`. */
export function isTableOfContents(outline: Outline): boolean {
  const sample = releasedSections(outline).slice(0, 10);
  const isEntry = ({ heading }: Section): boolean =>
    heading.level === 0 && (isInToctree(outline, heading.line) || heading.text.search(LINK) >= 0);
  // The last entry may have the page's footer below it.
  const bare = sample.filter(
    (section) =>
      holdsOnlyPages(outline, section) || (isEntry(section) && (section.last || !hasNotes(outline, section))),
  );
  const isLoneSection =
    sample.length === 1 &&
    sample.every((section) => hasNotes(outline, section) && !isInToctree(outline, section.heading.line));
  return bare.length * 2 > sample.length && !isLoneSection;
}

function wordsOf(text: string): string[] {
  return text.toLowerCase().match(/\p{L}+/gu) ?? [];
}

function onlySendsOn(text: string): boolean {
  const links = text.match(LINK) ?? [];
  const seen = text.replace(/\[([^\]]*)\]\([^)]+\)|<a [^<>]*>|<\/a>/g, '$1').replace(LINK, '');
  if (links.some((link) => NO_PAGE.test(link)) || CITES_AN_ISSUE.test(seen)) return false;
  const sendsOn = SENDS_ON.test(seen);
  const others = wordsOf(seen.replace(RELEASE_DATE, '')).filter((word) => !SENDING_WORDS.has(word));
  const names = sendsOn ? wordsOf(seen.match(NAME_OF_PROJECT)?.join(' ') ?? '') : [];
  if (others.length > 1 || others.some((word) => !names.includes(word))) return false;
  if (links.length === 0) return sendsOn && (NAMES_NOTES.test(seen) || NAMES_RELEASE.test(seen));
  // With no word of sending, "The docs moved to ..." and "- New [website](...)" are news.
  const isEntry = /^\s*[-*+] /.test(text);
  return sendsOn || wordsOf(seen).length === 0 || NAMES_NOTES.test(seen) || (!isEntry && NAMES_RELEASE.test(text));
}

/** Whether a section says only where its notes are: "See the [release notes](docs/1.2.md)." */
export function isPointer(outline: Outline, section: Section): boolean {
  if (holdsOnlyPages(outline, section)) return true;
  const { start, end } = bodyOf(outline, section);
  const lines = outline.lines.slice(start, end).filter((line) => !isBlank(line));
  return lines.length <= LONGEST_POINTER && onlySendsOn(lines.join('\n'));
}

/** The files of the repository that a text names, by a path or by their address on the web. */
export function filesNamedIn(root: string, from: string, text: string): string[] {
  const mentions = text.match(/[\w./-]{1,300}\.(?:md|rst|txt|adoc)\b/g) ?? [];
  const paths = mentions.flatMap((mention) => {
    const onTheWeb = /\/(?:blob|tree)\/[^/]+\/(.+)/.exec(mention)?.[1];
    return onTheWeb ? [onTheWeb] : [posix.join(posix.dirname(from), mention), posix.join('.', mention)];
  });
  return [...new Set(paths)].filter((path) => path !== from && !isOutside(path) && isFile(root, path));
}

const HAS_MOVED =
  /\b(?:moved|see|refer|found|located|lives?|kept|(?:each|every|individual|per)[- ](?:package|crate|module|gem|project|component|library)s?|(?:their|its) own)\b/i;
const FORMAT_NOTE = /keep ?a ?changelog|semantic versioning|semver|conventional ?commits|towncrier/i;

/** Whether a file with no section says where the notes are: "Each crate has its own changelog." Rejects a note on the format. */
export function sendsReadersOn({ lines, headings }: Outline): boolean {
  const text = lines
    .slice(headings[0]?.first === 0 ? headings[0].last + 1 : 0)
    .filter((line) => !FORMAT_NOTE.test(line));
  return text.some((line) => HAS_MOVED.test(line) || line.search(LINK) >= 0);
}
