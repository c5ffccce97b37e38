import { parseXml, XmlElement, XmlError, XmlText } from '@rgrove/parse-xml';
import { TidingsError } from '../errors.js';
import { type Located, spansMatching } from './located.js';

function locate(element: XmlElement, source: string, file: string): Located {
  const end = element.children[0]?.start ?? element.end;
  const startTag = { file, offset: element.start, value: source.slice(element.start, end) };
  const attributes = spansMatching(startTag, /\s(?<name>[^\s=]+)\s*=\s*(["'])(?<span>.*?)\2/s).map(
    ({ name, ...span }): Located => ({ key: `@${name}`, text: element.attributes[name], span, children: [] }),
  );
  const elements = element.children.flatMap((child) =>
    child instanceof XmlElement ? locate(child, source, file) : [],
  );
  const node = { key: element.name, children: [...elements, ...attributes] };
  if (elements.length > 0) return node;
  const text = element.text.trim();
  const written = element.children.find((child) => child instanceof XmlText && child.text.trim() === text);
  const offset = written ? source.indexOf(text, written.start) : -1;
  if (written && offset >= 0 && offset < written.end) return { ...node, text, span: { file, offset, value: text } };
  const isEmptyPair = text === '' && !startTag.value.endsWith('/>');
  const beforeEndTag = { file, offset: source.lastIndexOf('</', element.end - 1), value: '' };
  return { ...node, text, span: isEmptyPair ? beforeEndTag : undefined };
}

/** The root element. An attribute's key starts with `@`. */
export function locateXml(text: string, file: string): Located | undefined {
  try {
    const options = { includeOffsets: true, ignoreUndefinedEntities: true, preserveComments: true };
    const { root } = parseXml(text, options);
    return root ? locate(root, text, file) : undefined;
  } catch (error) {
    const [cause, line] = error instanceof XmlError ? [error.message.split(' (line')[0], error.line] : ['unreadable'];
    throw new TidingsError(`This is not valid XML: ${cause}. Correct the line.`, { file, line });
  }
}
