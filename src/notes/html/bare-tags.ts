// People name tags without backticks: "A <script> no longer runs", "Return Vec<String>". Read as HTML, the name would
// vanish, and a <script> would take the rest of the notes with it.

/** The tags that GitHub shows as text, since each changes how all that follows is read, and `template`, which hides it. */
const SWALLOWING = 'script|style|textarea|title|xmp|iframe|noembed|noframes|plaintext|template';
const SWALLOWING_TAG = new RegExp(`<(?=/?(?:${SWALLOWING})(?![\\w-]))`, 'gi');
/** A whole element on lines of its own, such as a docs page's `<style>…</style>`. It is not meant to be read. */
const EMBEDDED = new RegExp(`^ {0,3}<(${SWALLOWING})(?![\\w-])[^]*?</\\1>[ \\t]*$`, 'gim');

/** HTML lets these go unclosed. */
const NEEDS_NO_END = /^(?:br|hr|wbr|p|li|dd|dt|tr|td|th)$/;

/** Gives a test for whether a tag within a line of this text is only mentioned, and so has to be shown as written. */
export function mentionedTags(markdown: string): (tag: string) => boolean {
  const closed = new Set(Array.from(markdown.matchAll(/<\/([a-z][\w-]*)/gi), ([, name = '']) => name.toLowerCase()));
  return (tag) => {
    const name = /^<([a-z][\w-]*)>$/i.exec(tag)?.[1]?.toLowerCase();
    return tag.search(SWALLOWING_TAG) === 0 || (name !== undefined && !closed.has(name) && !NEEDS_NO_END.test(name));
  };
}

/** Whether a block that Markdown takes for HTML is a sentence that starts with a tag's name. */
export function startsWithMention(block: string, isMentioned: (tag: string) => boolean): boolean {
  const tag = /^\s*(<[^<>]*>)/.exec(block)?.[1];
  return (
    tag !== undefined &&
    block.search(EMBEDDED) !== 0 &&
    isMentioned(tag) &&
    !/^\s*<[^<>]*>\s*(?:<|$)/.test(block.split('\n', 1)[0] ?? '')
  );
}

/** A block of HTML without its scripts and styles, and with any stray tag of that kind as text. */
export function withoutSwallowingTags(block: string): string {
  return block.replace(EMBEDDED, '').replace(SWALLOWING_TAG, '&lt;');
}
