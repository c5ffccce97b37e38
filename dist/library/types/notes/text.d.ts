import type { RenderOptions } from './options.js';
/** Notes in any markup as plain text, for mail, chat or an app store. */
export declare function renderText(notes: string, options?: RenderOptions): string;
