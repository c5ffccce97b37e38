import type { Package } from '../repository/model.js';
import type { Placeholders } from './placeholders.js';
export interface ToolOptions {
    /** For a cutting tool that asks GitHub, as changesets may. Unlike `token`, git does not use it. Default: `token`. */
    toolToken?: string;
}
export interface Command {
    /** As the settings give it, with its placeholders. */
    line: string;
    /** The package in whose folder it runs. */
    home: Package;
    values: Placeholders;
    /** What to do when the program is missing. */
    install?: string;
    /** Whether it gets the token, as `GITHUB_TOKEN`. */
    needsToken?: boolean;
}
/** Whether a cut of this package runs any: its `before-commit`, or a tool that cuts. */
export declare function hasCommands(pkg: Package): Promise<boolean>;
/** On these events the checkout, and so the settings and the tools' configs, may be a stranger's. */
export declare function isPullRequestRun(): boolean;
export declare function shownCommand({ line, values }: Command): string;
/** Runs a command with no shell. Placeholders are filled after the line is split, so a value stays in its word. */
export declare function runCommand(command: Command): Promise<void>;
