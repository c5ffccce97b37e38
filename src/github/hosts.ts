export const GITHUB = 'https://github.com';
