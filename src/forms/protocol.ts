// What the browser script and the form routes say to each other. The script imports this file too.

import type { Formats } from "../values/formats.ts";
import type { DialogResult } from "./steps.ts";

/** Stands for "a line was added, removed or moved" wherever a field's path or locator could. */
export const LINES = "lines";

export const MAX_LINES = 5000;

/** The fields whose texts go with a change. */
export interface Needs {
  readonly head: readonly string[];
  /** Of the changed line. */
  readonly line: readonly string[];
  readonly everyLine: readonly string[];
  /** Listeners narrow this lookup, so its search dialog needs these too. */
  readonly isNarrowed?: boolean;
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
  /** What the server gave the form to hand back: the record's id and version, and its view. */
  carry: string;
  head: Texts;
  lines: { key: string; texts: Texts }[];
}

/** The texts as they were before the edits, and the edits in the order that they were made. */
export interface PostedChange extends Posted {
  edits: Edit[];
}

export interface PostedAction extends Posted {
  /** One-time, so that it can be sent again after a failure. */
  key: string;
  /** The keys of the selected lines. */
  selected?: string[];
  dialog?: { name: string; result: DialogResult; value?: unknown };
}

export interface PostedPresence extends Posted {
  /** What to do with the page's recovery draft. */
  work?: "keep" | "drop";
  lease?: "renew" | "release";
}

export function elementId(form: string, field: string, line?: string): string {
  return line === undefined ? `${form}-${field}` : `${form}-lines-${field}-${line}`;
}

/** The key of the line that the browser clones. */
export const TEMPLATE_KEY = "__key__";

export function isLineKey(key: string): boolean {
  return /^[a-zA-Z0-9]{1,32}$/.test(key);
}

/** A field's options, as they turn out for the form's present values. */
export interface ShownState {
  required: boolean;
  readOnly: boolean;
  disabled: boolean;
  hidden: boolean;
  texts: { label: string; help?: string; before?: string; after?: string };
  /** Words for the style sheet, such as `slim` and `no-label`. */
  look: string;
  order?: number;
  choices?: readonly { value: string; label: string }[];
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
  state?: ShownState;
}

/** What a page knows about who it was made for. It goes back in a header with every request. */
export interface PageStamp {
  company: string;
  user: string;
  formats: Formats;
}

export const PAGE_HEADER = "Daybook-Page";

export function pathOfEdit({ field, line }: Omit<Edit, "text">): string {
  return line === undefined ? field : `lines.${field}`;
}

/** Starts with the line's number, so that a locator in an error shows which line is meant. */
export function newLineKey(index: number): string {
  return `${index + 1}n${Math.random().toString(36).slice(2, 8)}`;
}

/** Where a form or region is filled from, and by what. */
export interface Populate {
  /** A route that answers with components of the same ids. */
  readonly from: string;
  /**
   * Fields whose texts go to the route: `name`, `master.name`, `formId.name`, or `formId.lines.name` for the
   * selected line. A change of one fills again, unless it is passive.
   */
  readonly keys?: readonly (
    | string
    | { readonly key: string; readonly as?: string; readonly passive?: boolean }
  )[];
}

/** What comes over the socket: a message, or the point that it has delivered up to. */
export type Pushed =
  { readonly channel: string; readonly data: unknown; readonly id?: number } | { readonly cursor: string };

/** Where a job has got to, in the user's words. */
export interface JobNews {
  id: string;
  state: "waiting" | "running" | "done" | "failed" | "cancelled";
  percent: number;
  description: string;
  tone: string;
  visit?: string;
  download?: string;
}
