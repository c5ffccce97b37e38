import { changeKind } from '../changelog/change-kinds.js';
import type { Message } from '../history/commits/message.js';
import { findCategory } from './categories.js';
import type { Category } from './change.js';

/** The names and kinds of category that fit, the best first. */
function wantedFor({ kind, type }: Pick<Message, 'kind' | 'type'>): string[] {
  if (kind === 'breaking') return ['breaking', 'major'];
  if (kind === 'added') return ['added', 'feature', 'minor'];
  if (kind === 'fixed') return ['fixed', 'patch'];
  return type === 'perf' ? ['performance', 'perf', 'changed', 'patch'] : [];
}

/** The project's category for a commit or a pull request's title: `bugfix` for "fix: ...", where that is its name. */
export function categoryForMessage(
  categories: Category[],
  message: Pick<Message, 'kind' | 'type'>,
): Category | undefined {
  const ofKind = (kind: string): Category | undefined =>
    categories.find(({ name, title }) => (changeKind(name) ?? changeKind(title)) === kind);
  return wantedFor(message).flatMap((name) => findCategory(categories, name) ?? ofKind(name) ?? [])[0];
}
