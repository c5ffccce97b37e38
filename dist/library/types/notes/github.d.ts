import type { RenderOptions } from './options.js';
export declare const BODY_LIMIT = 125000;
/** Notes in any markup as Markdown that reads well on GitHub's release page. */
export declare function renderGitHub(notes: string, options?: RenderOptions): string;
/** Markdown for a renderer that parses it anyway. Notes that need no converting or cutting are not parsed twice. */
export declare function standaloneMarkdown(notes: string, options: RenderOptions): string;
