// What the text of a likely file or section must show to count as notes.

/** "changelog" and its kin, which mean nothing else. */
export const NOTES_WORD =
  /change[-_ ]?(?:logs?|notes)|release[-_ ]?(?:notes?|history|log)|rel[-_]?notes|(?:version|revision|change|update)[-_ ]?history|(?:patch|update)[-_ ]?(?:notes|log)|更新(?:日志|日誌|记录|紀錄|履歴)|变更(?:日志|记录)|変更履歴|版本(?:历史|记录)|リリースノート|변경 ?(?:사항|이력|내역)|(?:история|список|журнал)[-_ ]изменений|(?:änderungs|aenderungs)(?:protokoll|historie)|versionshinweise|(?:registro|historial)[-_ ]de[-_ ](?:cambios|alterações)|(?:journal|historique)[-_ ]des[-_ ](?:modifications|changements|versions)/;
/** These may as well name a feature, the project's past, or a guide to releasing. */
export const VAGUE_WORD =
  /changes|history|news|releases?|versions|updates|what['’]?s[-_ ]?new|änderungen|cambios|novedades|nouveautés/;

const NUMBER = String.raw`(?:v?\d+\.\d+|v\d+\b|\d{4}[-/.年]\d\d?|\d\d?[-/.]\d\d?[-/.]\d{4}|[a-z]{3,9}\.? (?:\d\d?, )?(?:19|20)\d\d)`;
/** `## 1.2.0`, `* 2031-03-04: ...`, `| v1.2 |` or `<h3>Widget 1.2</h3>`. A word or two may stand before a heading's number. */
const RELEASE_LINE = new RegExp(
  String.raw`^[ \t]{0,4}(?:[-*+|][ \t]*)?[*_[(\x60]{0,3}(?:(?:version|release|ver\.?) )?${NUMBER}|^(?:[#=]{1,6} ?|<(?:h\d|dt|li|summary)[^>\n]{0,80}>)(?:\S{1,40} ){0,3}[*_[(\x60]{0,3}${NUMBER}`,
  'gim',
);

export function countReleaseLines(text: string): number {
  return text.match(RELEASE_LINE)?.length ?? 0;
}

const ON_THE_FORGE =
  /\/(?:releases|commits|tags)\b|\b(?:github releases?|releases? (?:page|tab|section)|git log|commit (?:log|history))/i;
const LONGEST_POINTER = 600;

/** "See the releases page" says that the repository itself keeps no notes. */
export function isPointerToForge(text: string): boolean {
  if (text.length > LONGEST_POINTER) return false;
  const hasEntries = /^\s*[-*+] (?!.*releases)/im.test(text) || countReleaseLines(text) > 0;
  return ON_THE_FORGE.test(text) && !hasEntries;
}

export function mayHoldNotes(text: string): boolean {
  return text.trim() !== '' && !isPointerToForge(text);
}
