import { readFileSync } from 'node:fs';
import { messageOf, TidingsError } from '../errors.js';

interface Payload {
  action?: string;
  deleted?: boolean;
  release?: { tag_name?: string };
  pull_request?: { number?: number; head?: { sha?: string } };
  number?: number;
  merge_group?: { head_ref?: string; head_sha?: string; base_sha?: string };
  repository?: { default_branch?: string };
}

/** What started the run. */
export interface Event {
  name: string;
  tag?: string;
  branch?: string;
  payload: Payload;
}

function readPayload(file: string | undefined): Payload {
  try {
    return (file && JSON.parse(readFileSync(file, 'utf8'))) || {};
  } catch (error) {
    throw new TidingsError(`The event cannot be read (${messageOf(error)}). Check GITHUB_EVENT_PATH.`, { file });
  }
}

export function readEvent(): Event {
  const { GITHUB_EVENT_NAME: name = '', GITHUB_REF: ref = '', GITHUB_EVENT_PATH: file } = process.env;
  const payload = readPayload(file);
  const below = (prefix: string): string | undefined => (ref.startsWith(prefix) ? ref.slice(prefix.length) : undefined);
  return { name, payload, tag: payload.release?.tag_name || below('refs/tags/'), branch: below('refs/heads/') };
}

export function isPullRequest({ name }: Event): boolean {
  return ['pull_request', 'pull_request_target', 'merge_group'].includes(name);
}
