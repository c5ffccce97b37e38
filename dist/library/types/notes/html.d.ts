import type { RenderOptions } from './options.js';
/** Notes in any markup as sanitised HTML. */
export declare function renderHtml(notes: string, options?: RenderOptions): string;
