// What the browser script and the form routes say to each other. The script imports this file too.

import type { Formats } from "../values/formats.ts";

/** Stands for "a line was added, removed or moved" wherever a field's path or locator could. */
export const LINES = "lines";

export const MAX_LINES = 5000;

/** The fields whose texts go with a change. */
export interface Needs {
  readonly head: readonly string[];
  /** Of the changed line. */
  readonly line: readonly string[];
  readonly everyLine: readonly string[];
}

/** Needs by the path of the changed field. A change of any other field is not sent. */
export type Plan = Readonly<Record<string, Needs>>;

export type Texts = Record<string, string>;

/** One committed field. It has no `line` in the head. */
export interface Edit {
  field: string;
  line?: string;
  text: string;
}

export interface Posted {
  /** The id of the form element, which the ids of its fields start with. */
  form: string;
  /** What the server gave the form to hand back, such as the record's id and version. */
  carry: Texts;
  head: Texts;
  lines: { key: string; texts: Texts }[];
}

/** The texts as they were before the edits, and the edits in the order that they were made. */
export interface PostedChange extends Posted {
  edits: Edit[];
}

export function elementId(form: string, field: string, line?: string): string {
  return line === undefined ? `${form}-${field}` : `${form}-lines-${field}-${line}`;
}

/** The key of the line that the browser clones. */
export const TEMPLATE_KEY = "__key__";

export function isLineKey(key: string): boolean {
  return /^[a-zA-Z0-9]{1,32}$/.test(key);
}

/** A cell as the server now has it. */
export interface Patch {
  /** Absent if only the state is news. */
  text?: string;
  /** The title of a lookup's record. */
  caption?: string;
  problem?: { code: string; message: string };
  /** The text could not be read, so the cell holds no value. */
  unreadable?: boolean;
  /** Only if it can have changed. */
  state?: { label: string; required: boolean; readOnly: boolean; disabled: boolean; hidden: boolean };
}

/** What a page knows about who it was made for. It goes back in a header with every request. */
export interface PageStamp {
  company: string;
  user: string;
  formats: Formats;
}

export const PAGE_HEADER = "Daybook-Page";

/** What a reply can tell the browser to do, once its fragments are in place. */
export interface Commands {
  /** Shows another screen. */
  visit: { url: string };
  /** The screen stays, but has a new address or title. */
  relocate: { url: string; title?: string };
  /** Reports a problem that no one field has. */
  complain: { locator: string; message: string };
}

export function pathOfEdit({ field, line }: Omit<Edit, "text">): string {
  return line === undefined ? field : `lines.${field}`;
}
