import type { CategorySettings } from '../../fragments/site.js';
export declare const SETTINGS_FILE = "tidings.toml";
export interface FeedSettings {
    path: string;
    limit?: number;
    url?: string;
    title?: string;
    language?: string;
    prereleases?: boolean;
}
export interface VersionFileSettings {
    path: string;
    /** A dotted key in JSON, YAML, TOML or XML. */
    key?: string;
    /** Plain text around `{version}`, or around `{major}`, `{minor}` and `{patch}`. */
    pattern?: string;
}
/** What a package may set for itself. */
export interface SharedSettings {
    changelog?: string;
    layout?: string;
    fragments?: string;
    'fragment-pattern'?: string;
    tag?: string;
    'version-files'?: (string | VersionFileSettings)[];
    history?: string;
    'stay-below-one'?: boolean;
    /** The form of calendar versions, such as `YYYY.MM.MICRO`. */
    calendar?: string;
    'roll-up'?: boolean;
    'from-commits'?: boolean;
    credit?: ('pull-request' | 'author')[];
    header?: string;
    footer?: string;
    'commit-message'?: string;
    'pull-request-labels'?: string[];
    'before-commit'?: string[];
    'cut-with'?: string[];
}
export interface PackageSettings extends SharedSettings {
    name: string;
    path: string;
}
export interface LintSettings {
    preset?: string;
    rules: Record<string, RuleSettings>;
}
export interface RuleSettings {
    enabled?: boolean;
    severity?: 'error' | 'warning';
    arguments?: string[];
}
export interface Settings extends SharedSettings {
    strict?: boolean;
    'prefix-format'?: string;
    'version-format'?: string;
    order?: 'version' | 'date';
    languages?: string[];
    categories?: CategorySettings[];
    feeds?: FeedSettings[];
    packages?: PackageSettings[];
    lint?: LintSettings;
}
