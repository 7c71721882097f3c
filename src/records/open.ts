import { authorize, may } from "../access/rights.ts";
import { definitionFor } from "../access/tailoring.ts";
import { loadChoices } from "../forms/choices.ts";
import type { Context } from "../forms/context.ts";
import { type Definition, everyField, hasLines } from "../forms/definition/definition.ts";
import { isEditable } from "../forms/definition/life-cycle.ts";
import { fixValues } from "../forms/fixed.ts";
import { calculate } from "../forms/instacalc.ts";
import { notify } from "../forms/notify.ts";
import { submissionOf } from "../forms/plain.ts";
import { TEMPLATE_KEY, type Texts } from "../forms/protocol.ts";
import { blankRow, blankSheet, type Row, rowsOf, type Sheet } from "../forms/sheet.ts";
import { enterSubmission, place, type Submission } from "../forms/submission.ts";
import type { Notation } from "../values/formats.ts";
import type { Plain } from "../values/value-type.ts";
import { enteringOf, readSheet } from "./read.ts";
import type { InputOf } from "./typed.ts";

export interface OpenOptions<D extends Definition = Definition> {
  /** The form's id on the page, if it is not the definition's name. */
  readonly as?: string;
  /** The stored record to show. */
  readonly id?: number;
  /** Shown as they are given, with computed fields calculated from them. */
  readonly values?: InputOf<D>;
  /** Draws it empty, to be filled from its route. It cannot be submitted until then. */
  readonly blank?: boolean;
  readonly readOnly?: boolean;
  readonly disabled?: boolean;
  readonly params?: Texts;
  readonly vars?: Readonly<Record<string, Plain | null>>;
}

/** A form that is ready to be drawn. */
export interface Opened<D extends Definition = Definition> {
  readonly id: string;
  readonly definition: D;
  /** @internal */
  readonly sheet: Sheet;
  /** @internal What each new line starts as, if lines can be added. */
  readonly blankLine?: Row;
}

function customPathsOf(definition: Definition): string[] {
  return everyField(definition).flatMap(({ path, field }) => (field.customKey ? path : []));
}

/** Does all the asking that drawing a form needs, so that the components need do none. */
export function open<D extends Definition>(
  context: Context,
  definition: D,
  options: NoInfer<OpenOptions<D>> = {},
): Promise<Opened<D>> {
  return openWith(context, definition, options);
}

/** The same, with what a user had typed on an earlier page entered on top. */
export async function openWith<D extends Definition>(
  context: Context,
  declared: D,
  options: NoInfer<OpenOptions<D>>,
  typed?: { readonly submission: Submission; readonly notation: Notation },
): Promise<Opened<D>> {
  const definition = definitionFor(context, declared);
  const { id, values, params = {}, vars = {} } = options;
  if (id === undefined) authorize(context, definition, definition.kind === "form" ? "view" : "add");
  const sheet = id === undefined ? blankSheet(definition) : await readSheet(context, definition, id);
  const isReadOnly =
    options.readOnly ||
    (id !== undefined && !(may(context, definition, "edit") && isEditable(definition, sheet.stored)));
  const lock = options.disabled ? "disabled" : isReadOnly ? "readOnly" : undefined;
  sheet.view = { lock, isBlank: options.blank, params, vars: { ...vars }, custom: customPathsOf(definition) };

  const entering = enteringOf(context, sheet);
  if (!options.blank) {
    if (!sheet.stored) await entering.applyDefaults(sheet.head);
    if (values) await entering.enter(await place(entering, submissionOf(definition, values, true)));
    if (!sheet.stored || values) await calculate(entering, () => true);
    await notify(entering, "initialised", {});
    fixValues(entering, () => true);
    if (typed)
      await enterSubmission(
        enteringOf({ ...context, formats: { ...context.formats, ...typed.notation } }, sheet),
        typed.submission,
      );
  }
  const blankLine = hasLines(definition) && !lock ? blankRow(definition, TEMPLATE_KEY) : undefined;
  if (blankLine) await entering.applyDefaults(blankLine);
  await loadChoices(sheet, context, [...rowsOf(sheet), ...(blankLine ? [blankLine] : [])]);
  return { id: options.as ?? definition.name, definition, sheet, blankLine };
}
