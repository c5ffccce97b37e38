export type ReleaseState = 'published' | 'draft' | 'missing';
