export interface Write {
    path: string;
    content: Uint8Array;
    /** Default: that of the file that it replaces. */
    mode?: number;
}
/** Everything that a command will do to files. Removals come last, unless they make way for a write. */
export interface Plan {
    writes: Write[];
    removals?: string[];
    /** Folders below these go when the removals empty them. */
    tidyBelow?: string | string[];
}
export interface FileChange {
    /** Relative to the repository's root. */
    path: string;
    action: 'create' | 'update' | 'remove';
    /** In a dry run: what would be written. */
    diff?: string;
}
/** One file's content before and after. Undefined means that there is no file. */
export interface Step {
    path: string;
    before?: Uint8Array;
    after?: Uint8Array;
    mode?: number;
    /** A removal that has to come first: the file becomes a folder, or its folder becomes a file. */
    makesWay?: boolean;
}
export declare function textWrite(path: string, text: string): Write;
export declare function contentOf(root: string, path: string): Uint8Array | undefined;
/** Plans that were made apart, as one. Two that want different things of a file are refused. */
export declare function joinPlans(plans: Plan[]): Plan;
/** The effect of one plan and then another, for files that are still as they were before both. */
export declare function overlaid(root: string, first: Plan, second: Plan): Plan;
export declare function foldersAbove(paths: string[]): string[];
/** Leaves out writes that change nothing. A write goes through a link, so that the link stays one. */
export declare function stepsOf(root: string, { writes, removals }: Plan): Step[];
/** Where a write goes, through any links. */
export declare function targetOf(root: string, path: string): string;
/** Whether a file stands where the path has a folder, so that nothing can be at it. */
export declare function isBelowFile(root: string, path: string): boolean;
export declare function changeOf({ path, before, after }: Step): FileChange;
/** The plan as a dry run shows it. */
export declare function describePlan(root: string, plan: Plan): Promise<FileChange[]>;
