// The package's "exports" field hides its own declarations.
declare module 'windows-1252' {
  export function decode(bytes: string): string;
  export function encode(text: string, options: { mode: 'fatal' }): Uint16Array;
}
