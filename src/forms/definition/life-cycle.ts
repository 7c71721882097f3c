import type { Stored } from "../sheet.ts";
import type { Definition } from "./definition.ts";

/** A way from some states of a document to another. It is a button, and a route of the API. */
export interface Transition {
  readonly from: readonly string[];
  readonly to: string;
  /** The right that it takes: `post`, unless it is a step for whoever may `edit`, such as asking for approval. */
  readonly right?: "post" | "edit";
  /** The document can still be changed in the new state. */
  readonly staysEditable?: boolean;
  readonly label?: string;
  readonly icon?: string;
  readonly keys?: string;
}

export type Transitions = Readonly<Record<string, Transition>>;

export const DRAFT = "draft";
export const SAVED = "saved";
export const CANCELLED = "cancelled";

/** What a document has unless it declares its own. */
export const POST_AND_CANCEL: Transitions = {
  post: { from: [SAVED], to: "posted", icon: "stamp", keys: "Alt+P" },
  cancel: { from: [SAVED, "posted"], to: CANCELLED, icon: "ban", keys: "Alt+Shift+X" },
};

/** The framework's own actions. Like transitions, each has `before` and `after` hooks. */
export const ACTIONS = [
  "new",
  "refresh",
  "save",
  "copy",
  "rename",
  "draft",
  "template",
  "delete",
  "amend",
  "issue",
] as const;

export function isEditable({ transitions }: Definition, stored: Stored | undefined): boolean {
  const state = stored?.state ?? SAVED;
  return (
    state === DRAFT ||
    state === SAVED ||
    Object.values(transitions).some(({ to, staysEditable }) => to === state && staysEditable)
  );
}

export function statesOf({ transitions }: Definition): string[] {
  return [...new Set([DRAFT, SAVED, ...Object.values(transitions).map(({ to }) => to)])];
}

/** A draft has not been through its first real save. */
export function isNew(stored: Stored | undefined): boolean {
  return stored === undefined || stored.state === DRAFT;
}

/** The fewest transitions that lead from one state to another, if any do. */
export function stepsBetween({ transitions }: Definition, start: string, goal: string): string[] | undefined {
  const routes = new Map<string, string[]>([[start, []]]);
  for (const [state, route] of routes) {
    for (const [name, { from, to }] of Object.entries(transitions))
      if (from.includes(state) && !routes.has(to)) routes.set(to, [...route, name]);
  }
  return routes.get(goal);
}
