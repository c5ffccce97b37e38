import type { Element } from 'hast';
import { element } from '../../../notes/html/nodes.js';
import { byteOrder, groupBy } from '../../../text/words.js';
import { numbersOf } from '../../../versions/compare.js';
import type { PrintedRelease } from './release.js';

const MOST_SINGLE_MAJORS = 12;
const FIRST_YEAR = 1900;

/** The releases by major version, the highest first. Where most have a major of their own, ten majors make a group. */
function byMajor(releases: PrintedRelease[]): [title: string, releases: PrintedRelease[]][] {
  const majorOf = ({ entry }: PrintedRelease): number => numbersOf(entry.version)[0] ?? 0;
  const majors = new Set(releases.map(majorOf)).size;
  const width = majors > MOST_SINGLE_MAJORS && majors * 2 > releases.length ? 10 : 1;
  const titleOf = (first: number): string =>
    width > 1 ? `${first}–${first + width - 1}` : `${first}${first < FIRST_YEAR ? '.x' : ''}`;
  const groups = groupBy(releases, (release) => majorOf(release) - (majorOf(release) % width));
  return [...groups].sort(([a], [b]) => b - a).map(([first, members]) => [titleOf(first), members]);
}

function listOf(releases: PrintedRelease[]): Element {
  const items = releases.map(({ entry: { anchor, version, name, packageName, yanked }, urgent: [kind] }) => {
    const sign = kind && element('span', { className: ['flag', kind], role: 'img', ariaLabel: kind, title: kind });
    const shown = packageName ? version : name;
    return element('li', {}, [
      element('a', { href: `#${anchor}` }, [yanked ? element('s', {}, [shown]) : shown, sign]),
    ]);
  });
  return element('ol', {}, items);
}

function group(title: string, count: number, content: Element[]): Element {
  const summary = element('summary', {}, [element('span', {}, [title]), ' ', element('small', {}, [String(count)])]);
  return element('details', { open: true }, [summary, ...content]);
}

function packageGroup(name: string, releases: PrintedRelease[]): Element {
  const majors = byMajor(releases).flatMap(([title, members]) => [element('p', {}, [title]), listOf(members)]);
  return group(name, releases.length, majors);
}

/** Links to every release, in groups that fold without a script: by major version, or by package and then by major. */
export function versionIndex(releases: PrintedRelease[]): Element {
  const packages = groupBy(releases, ({ entry }) => entry.packageName ?? '');
  const hasPackages = packages.size > 1;
  const groups = hasPackages
    ? [...packages].sort(([a], [b]) => byteOrder(a, b)).map(([name, members]) => packageGroup(name || 'Other', members))
    : byMajor(releases).map(([title, members]) => group(title, members.length, [listOf(members)]));
  const label = hasPackages ? 'Packages' : 'Versions';
  return element('nav', { ariaLabel: label }, [element('p', {}, [label]), ...groups.flatMap((one) => ['\n', one])]);
}
