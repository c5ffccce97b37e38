export type Bump = 'major' | 'minor' | 'patch' | 'none';
export declare function changeKind(title: string): string | undefined;
/** The bump for a category that no setting describes. */
export declare function usualBump(title: string): Bump;
export declare function isSubsectionTitle(title: string): boolean;
/** Whether a title only names a kind of change. One with other words says something itself: "No breaking changes". */
export declare function isBareKind(title: string): boolean;
