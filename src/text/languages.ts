import { capitalise, nameKey } from './words.js';

function nameIn(locale: string, code: string): string {
  return new Intl.DisplayNames([locale], { type: 'language' }).of(code) ?? code;
}

/** A language's name for itself: `Русский` for `ru`. */
export function ownName(code: string): string {
  return capitalise(nameIn(code, code));
}

export function isLanguageCode(code: string): boolean {
  return /^[a-z]{2,3}(?:-[A-Z][a-z]{3})?(?:-[A-Za-z]{2}|-\d{3})?$/.test(code);
}

function byName(codes: string[]): Map<string, string> {
  const names = codes
    .filter(isLanguageCode)
    .flatMap((code) => [code, ownName(code), nameIn('en', code)].map((name) => [nameKey(name), code] as const));
  return new Map(names.reverse());
}

let everyLanguage: Map<string, string> | undefined;

/** Finds a language by its code, its own name or its English one, among the given ones first. */
export function languageFinder(preferred: string[]): (name: string) => string | undefined {
  const known = byName(preferred);
  return (name) => {
    if (known.has(nameKey(name))) return known.get(nameKey(name));
    const letters = [...'abcdefghijklmnopqrstuvwxyz'];
    everyLanguage ??= byName(Intl.DisplayNames.supportedLocalesOf(letters.flatMap((a) => letters.map((b) => a + b))));
    return everyLanguage.get(nameKey(name));
  };
}
