export interface Place {
    file?: string;
    line?: number;
}
/** Something wrong in a user's file. Only errors fail a command. */
export interface Problem extends Place {
    severity: 'error' | 'warning';
    message: string;
}
/** Where a command sends progress and warnings. */
export interface Reporter {
    info(message: string): void;
    warn(message: string, place?: Place): void;
    /** Text that a command is about to overwrite, and that exists nowhere else. Default: it goes to `info`. */
    keep?(title: string, text: string): void;
    /** Called as a long job goes on, last with `done` equal to `total`. */
    progress?(done: number, total: number, label: string): void;
}
/** A failure that the user can mend. Its message holds the place, the cause and the fix. */
export declare class TidingsError extends Error {
    readonly reason: string;
    readonly place: Place;
    readonly problems: Problem[];
    readonly name = "TidingsError";
    constructor(reason: string, place?: Place, problems?: Problem[]);
}
export declare function located(message: string, { file, line }?: Place): string;
export declare function errorCode(error: unknown): string | undefined;
export declare function messageOf(error: unknown): string;
/** Words any error for the user. A bug says that it is one, so that nobody searches their own files for the cause. */
export declare function asTidingsError(error: unknown, file?: string): TidingsError;
