import type { MarkupName } from '../../changelog/markups/markup.js';
import type { Definitions } from '../options.js';
import { asciidocToMarkdown } from './asciidoc.js';
import { plainToMarkdown } from './plain.js';
import { rdocToMarkdown } from './rdoc.js';
import { rstToMarkdown } from './rst.js';

export const CONVERTERS: Partial<Record<MarkupName, (text: string, definitions: Definitions) => string>> = {
  rst: rstToMarkdown,
  asciidoc: asciidocToMarkdown,
  rdoc: rdocToMarkdown,
  text: plainToMarkdown,
};
