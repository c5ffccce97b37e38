export type Bump = 'major' | 'minor' | 'patch' | 'none';
export declare function changeKind(title: string): string | undefined;
/** The bump for a category that no setting describes. */
export declare function usualBump(title: string): Bump;
export declare function isSubsectionTitle(title: string): boolean;
