export type Environment = Record<string, string>;
export declare function inheritedEnvironment(): Environment;
export declare function tokenInEnvironment(): string | undefined;
/** This process's environment for a program of the repository's, such as a hook. No variable holds a token. */
export declare function environmentWithoutTokens(token?: string): Environment;
