import type { Notes } from '../repository/notes/find-notes.js';
import type { Render } from './body.js';

/** Text for a release that has none yet. It never replaces a text, and is read only when it is needed. */
export interface StandIn {
  read(): Promise<{ render: Render; notice?: string }>;
  /** What to tell the user when the release has a text already. */
  keptNotice: string;
}

/** Where a release's text comes from. With neither `render` nor `standIn`, it is left as it is. */
export interface NotesText {
  /** The section that goes out, if any does: the version's own, or Unreleased. */
  outgoing?: Notes;
  /** What is pending goes out in place of the version's section. */
  isPending?: boolean;
  render?: Render;
  standIn?: StandIn;
  /** GitHub's generated notes are the only ones. */
  generate?: boolean;
}
