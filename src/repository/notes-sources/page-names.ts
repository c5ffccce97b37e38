import { numbersOf } from '../../versions/compare.js';
import { stemOf } from '../notes/find-changelog.js';

/** What the name of a file says about the notes in it. */
export interface PageName {
  /** A whole version, or the numbers that a series shares. */
  version: string;
  /** Written as `1.x`: never one version's page. */
  isSeries: boolean;
  /** A word such as "changelog" that says what the file is. */
  kind?: string;
  /** What is left, which may be a package's name. */
  name?: string;
  /** Another word follows the kind and says what the file is instead: the `audit` of `1.2-release-audit.md`. */
  endsInTopic?: boolean;
}

const VERSION_IN_NAME =
  /(?<=^|[-_. @])v?(?<numbers>\d+(?:\.\d+)+|\d+(?:[-_]\d+)*)(?<series>(?:[-_.]x)+|(?=x\b)x)?(?<stage>[-_.]?(?:alpha|beta|rc|a|b|pre|preview|dev|post|m)(?:[-_.]?\d+)?)?(?=$|[-_. ])/gi;
const KIND =
  /(?<=^|[-_. ])(?:change[-_]?logs?|changes|history|news|release[-_ ]?notes?|rel[-_]?notes|releases?|released|whats[-_]?new(?:[-_]in)?|notes|version)(?=$|[-_. ])/gi;
/** The word of `version9` or `changes1.2`. */
const JOINED_KIND = /^(?:version|release|change(?:log|s)|whatsnew|news|notes)(?=v?\d)/i;
const FILLER = /(?<=^|[-_. ])(?:for|in|of)(?=$|[-_. ])/gi;
/** Rejects a language: `release-notes-1.2-en`. */
const TOPIC_AFTER_KIND =
  /(?:^|[-_. ])(?:release|version)[-_.]+(?!notes?\b|notes?_|change|history|announce)[a-z]{3,}[-_. ]*$/i;
const DATE_FIRST = /^\d{4}-\d\d-\d\d[-_](?=.*\d)/;

/** Reads `4.3.1.rst`, `CHANGELOG-3.7.md`, `release_1_2.txt` or `agent-v1.2.0-rc.1.md`. */
export function pageName(fileName: string): PageName | undefined {
  const stem = stemOf(fileName)?.replace(DATE_FIRST, '').replace(JOINED_KIND, '$&-');
  // In `log4j-2.1` and `s3-1.0` the last number is the version.
  const match = [...(stem?.matchAll(VERSION_IN_NAME) ?? [])].at(-1);
  if (!stem || !match?.groups) return undefined;
  const { numbers = '', series, stage = '' } = match.groups;
  const rest = `${stem.slice(0, match.index)} ${stem.slice(match.index + match[0].length)}`;
  return {
    version: numbers.replace(/[-_]/g, '.') + stage.replace('_', '-'),
    isSeries: series !== undefined,
    kind: rest.match(KIND)?.[0],
    endsInTopic: TOPIC_AFTER_KIND.test(rest),
    name:
      rest
        .replace(KIND, '')
        .replace(FILLER, '')
        .replace(/^[-_. @]+|[-_. @]+$/g, '') || undefined,
  };
}

/** Whether a file of this name may hold that version. One named for a year may hold any, and `1.2.0` its patches. */
export function mayHold({ version: named }: PageName, version: string): boolean {
  const [mine, wanted] = [numbersOf(named.replace(/^(\d+\.\d+)\.0$/, '$1')), numbersOf(version)];
  return /^(?:19|20)\d\d$/.test(named) || mine.every((number, index) => number === (wanted[index] ?? 0));
}
