import { compareVersions } from '../../versions/compare.js';

/** `6.5.{10,11,12}`, or the range `6.5.{10..12}`. */
const BRACES = /(?<![\d.])((?:\d+\.)+)\{(\d+(?:(?:, ?\d+)+|(?:\.\.|-)\d+))\}/;

/** The title with `6.5.{10,11,12}` spelt out as `6.5.12, 6.5.11, 6.5.10`, and the text that was replaced. */
export function withoutBraces(title: string): { title: string; written?: string } {
  const [written, series, numbers = ''] = BRACES.exec(title) ?? [];
  if (!written) return { title };
  const versions = numbers.split(/\D+/).map((number) => series + number);
  const spelt = versions.sort((a, b) => compareVersions(b, a)).join(numbers.includes(',') ? ', ' : ' - ');
  return { title: title.replace(written, spelt), written };
}
