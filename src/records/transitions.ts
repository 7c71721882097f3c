import { authorize } from "../access/rights.ts";
import { definitionFor } from "../access/tailoring.ts";
import { inTransaction } from "../db/transaction.ts";
import type { Context, Right } from "../forms/context.ts";
import type { Definition } from "../forms/definition/definition.ts";
import { CANCELLED, DRAFT, isEditable } from "../forms/definition/life-cycle.ts";
import { isWaiting, WAIT } from "../forms/definition/number-pattern.ts";
import { promptsOf, waitingFieldOf } from "../forms/definition/prompts.ts";
import type { Entering, Input } from "../forms/entering.ts";
import { refusal, refuseIfInvalid } from "../forms/refusal.ts";
import { cellOf, ENTERED, type Sheet, type Stored } from "../forms/sheet.ts";
import { validateCell } from "../forms/validation.ts";
import { change, loadForChange, type Seen } from "./changing.ts";
import { takeNumbers } from "./numbers.ts";
import { enteringOf } from "./read.ts";
import { writeSheet } from "./write.ts";

// The changes that are no ordinary save.

function changing(
  outer: Context,
  declared: Definition,
  right: Right,
  seen: Seen,
  isAllowed: (stored?: Stored) => boolean,
  work: (entering: Entering) => Promise<void>,
): Promise<Sheet> {
  authorize(outer, declared, right);
  return inTransaction(outer, async (context) => {
    const sheet = await loadForChange(context, definitionFor(context, declared), seen, isAllowed);
    await work(enteringOf(context, sheet));
    return sheet;
  });
}

/** Sets a head field that is otherwise locked, by its own rules. */
async function force(entering: Entering, name: string, input: Input): Promise<void> {
  const { head } = entering.sheet;
  const cell = cellOf(head, name);
  await entering.enter([{ row: head, cell, input, moment: ENTERED }]);
  await validateCell(entering, head, cell);
  if (cell.value === null) cell.problem ??= { code: "rule.required" };
  refuseIfInvalid(entering.sheet);
}

/** Takes a document along one of its transitions, such as `post`. */
export function transitionSheet(
  context: Context,
  declared: Definition,
  name: string,
  seen: Seen,
): Promise<Sheet> {
  const definition = definitionFor(context, declared);
  const transition = Object.hasOwn(definition.transitions, name) ? definition.transitions[name] : undefined;
  if (!transition) throw refusal(404, "request.notFound");
  const isAllowed = (stored?: Stored): boolean => transition.from.includes(stored?.state ?? "");
  return changing(context, definition, transition.right ?? "post", seen, isAllowed, (entering) =>
    change(entering, name, () =>
      writeSheet(entering.context, entering.sheet, { state: transition.to, keepsLines: true }),
    ),
  );
}

/** Changes a code or number. Other records refer to this one by id, so they follow. */
export function renameSheet(
  context: Context,
  definition: Definition,
  seen: Seen,
  input: Input,
): Promise<Sheet> {
  const { key } = definition;
  if (!key || !promptsOf(definition).rename) throw refusal(404, "request.notFound");
  const isAllowed = (stored?: Stored): boolean => isEditable(definition, stored) && stored?.state !== DRAFT;
  return changing(context, definition, "edit", seen, isAllowed, async (entering) => {
    const { sheet } = entering;
    await force(entering, key, input);
    for (const cell of sheet.head.cells.values()) {
      if (cell.field.numbering?.mayWait && isWaiting(cell.value))
        cell.value = `${WAIT} ${cellOf(sheet.head, key).value}`;
    }
    await change(entering, "rename", () => writeSheet(entering.context, sheet, { keepsLines: true }));
  });
}

/** Gives a waiting number, from the series of its own date. The document may have been posted meanwhile. */
export function issueSheet(
  context: Context,
  definition: Definition,
  seen: Seen,
  date: Input,
): Promise<Sheet> {
  const name = waitingFieldOf(definition);
  if (!name) throw refusal(404, "request.notFound");
  const isAllowed = (stored?: Stored): boolean => stored?.state !== DRAFT && stored?.state !== CANCELLED;
  return changing(context, definition, "edit", seen, isAllowed, async (entering) => {
    const { sheet } = entering;
    const cell = cellOf(sheet.head, name);
    const dateField = cell.field.numbering?.date ?? "";
    if (!isWaiting(cell.value)) throw refusal(409, "number.issued", {}, definition.name);
    await force(entering, dateField, date);
    const write = async (): Promise<void> => {
      cell.value = null;
      await takeNumbers(entering.context, sheet);
      await writeSheet(entering.context, sheet, { keepsLines: true });
    };
    await change(entering, "issue", write, [cellOf(sheet.head, dateField).value]);
  });
}
