import type { Definition, Layout, ListOptions } from "./definition.ts";
import type { Field } from "./field.ts";
import type { Transition } from "./life-cycle.ts";
import type { Events } from "./listeners.ts";
import { nearest } from "./nearest.ts";

// Bun runs TypeScript without checking it, so a misspelt option would otherwise be passed over in silence.

type WordsIn<Text extends string> = Text extends `${infer Word} ${infer Rest}` ? Word | WordsIn<Rest> : Text;

/** The names of a type's properties. If one is left out, the call does not compile. */
export function namesOf<T>() {
  return <const Parts extends readonly string[]>(
    ...parts: Parts & ([keyof T] extends [WordsIn<Parts[number]>] ? unknown : never)
  ): readonly string[] => parts.flatMap((part) => part.split(" "));
}

export const FIELD_OPTIONS = namesOf<Field>()(
  "default required minLength maxLength min max validate unique computed readOnly disabled hidden newOnly",
  "skip stored copy column fieldType label help before after bareAffixes noLabel labelWidth density spacing",
  "tabIndex next previous tracks width expanded span rowSpan newLine fillRow holdRow class style columns",
  "type control choices files withheld isAdded customKey lookup numbering types",
);

export const DEFINITION_OPTIONS = namesOf<Definition>()(
  "fields lines minLines label plural icon keys card frame key title date transitions access layout list",
  "name kind storedAs origin prints calcs listeners",
);

export const LAYOUT_OPTIONS = namesOf<Layout>()("columns density head foot totals dialogs");
export const LIST_OPTIONS = namesOf<ListOptions>()("columns search pane sort");
export const TRANSITION_OPTIONS = namesOf<Transition>()("from to right staysEditable label icon keys");

export const EVENTS = namesOf<Events>()(
  "initialised validateValue changed validate submit action dialogReturned lookupConditions lookupResults",
  "before after around copied importing imported massDeleting massDeleted frame closed",
);

/** What to say of the first name that is not known, if there is one. */
export function strayIn(given: object, known: readonly string[], what = "option"): string | undefined {
  const stray = Object.keys(given).find((name) => !known.includes(name));
  return stray && `has no ${what} "${stray}". The nearest is "${nearest(stray, known)}".`;
}
