import { type Environment } from './secrets.js';
export type { Environment };
/** In a partial clone any command may fetch what it lacks, so all of a folder's commands get the token. */
export declare function useCredentials(root: string, env: Environment | undefined): void;
export declare function credentialsOf(root: string): Environment | undefined;
/** The variables that add git settings to those that an environment gives already. */
export declare function settingsAfter({ GIT_CONFIG_COUNT }: Partial<Environment>, settings: [string, string][]): Environment;
/** A git process gets either the token or the repository's hooks, never both. For a push, see `withPrePushHook`. */
export declare function environmentFor(root: string, command: string, extra?: Environment): Environment;
