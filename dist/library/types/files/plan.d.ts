export interface Write {
    path: string;
    content: Uint8Array;
}
/** Everything that a command will do to files. Removals come last. */
export interface Plan {
    writes: Write[];
    removals?: string[];
    /** Folders below this one go when the removals empty them. */
    tidyBelow?: string;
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
}
export declare function textWrite(path: string, text: string): Write;
export declare function contentOf(root: string, path: string): Uint8Array | undefined;
/** Leaves out writes that change nothing. A write goes through a link, so that the link stays one. */
export declare function stepsOf(root: string, { writes, removals }: Plan): Step[];
export declare function changeOf({ path, before, after }: Step): FileChange;
/** The plan as a dry run shows it. */
export declare function describePlan(root: string, plan: Plan): Promise<FileChange[]>;
