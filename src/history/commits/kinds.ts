/** The groups of notes that are made from commits, in their order. */
export const KINDS = ['breaking', 'added', 'fixed', 'other', 'maintenance'] as const;

export type Kind = (typeof KINDS)[number];

function byWord(words: Partial<Record<Kind, string>>): Map<string, Kind> {
  return new Map(KINDS.flatMap((kind) => words[kind]?.split(' ').map((word) => [word, kind] as const) ?? []));
}

const SPELLINGS = new Map(
  Object.entries({ feature: 'feat', bugfix: 'fix', hotfix: 'fix', performance: 'perf', doc: 'docs', tests: 'test' }),
);

const TYPES = byWord({
  breaking: 'breaking',
  added: 'feat enh add',
  fixed: 'fix bug',
  other: 'perf revert update change improvement',
  maintenance: 'chore ci build docs test style refactor deps release maint mnt tst lint cleanup',
});

/** `Feature` as `feat`. */
export function usualType(word: string): string {
  const type = word.toLowerCase();
  return SPELLINGS.get(type) ?? type;
}

/** The kind of a conventional type, or of a tag such as `[feat]`. Undefined for any other word. */
export function kindOfType(word: string): Kind | undefined {
  return TYPES.get(usualType(word));
}

/** The marks of gitmoji.dev. */
const EMOJI = byWord({
  breaking: '💥 :boom:',
  added: '✨ :sparkles:',
  fixed: '🐛 :bug: 🚑 :ambulance: 🩹 :adhesive_bandage:',
  maintenance:
    '📝 :memo: ✅ :white_check_mark: 💚 :green_heart: 👷 :construction_worker: ⬆ :arrow_up: ♻ :recycle: 🎨 :art: 🚨 :rotating_light: 🔖 :bookmark:',
});

export function kindOfEmoji(emoji: string): Kind | undefined {
  return EMOJI.get(emoji.replace('\ufe0f', ''));
}

const FIRST_WORDS: [Kind, RegExp][] = [
  ['breaking', /^breaking(?: changes?)?[:!]/i],
  [
    'fixed',
    /^(?:(?:bug ?|hot)?fix(?:e[sd]|ing)?|correct(?:s|ed)?|resolve[sd]? (?:#|issue|bug)|repair(?:s|ed)?)(?![\p{L}-])/iu,
  ],
  ['added', /^(?:add(?:s|ed|ing)?|implement(?:s|ed)?|introduce[sd]?|support|feat(?:ure)?|new)(?![\p{L}-])/iu],
  ['maintenance', /^(?:refactor(?:s|ed|ing)?|clean(?:ed)? ?up|tidy|lint(?:ing)?|reformat(?:ted)?)(?![\p{L}-])/iu],
];

/** "Fix" and "add" in some other languages. In Japanese and Korean the verb comes last. */
const TRANSLATED: [Kind, RegExp][] = [
  ['fixed', /^(?:修复|修復|修正|исправ|виправ|corrig|correç|arregl|behebe|naprawi)|(?:修正(?:した)?|수정)[.。]?$/iu],
  [
    'added',
    /^(?:新增|添加|增加|добав|додан|ajout|añad|agreg|adicion|aggiun)|(?:追加(?:した)?|추가|hinzugefügt)[.。]?$/iu,
  ],
];

export function kindOfFirstWord(text: string): Kind {
  return [...FIRST_WORDS, ...TRANSLATED].find(([, word]) => word.test(text))?.[0] ?? 'other';
}
