import { pathOf } from "./definition/definition.ts";
import { isNew } from "./definition/life-cycle.ts";
import { isHeard } from "./definition/listeners.ts";
import type { Entering, Entry, Input } from "./entering.ts";
import { isLocked } from "./field-state.ts";
import { restoreFixed } from "./fixed.ts";
import { calculate } from "./instacalc.ts";
import { atCell, notify } from "./notify.ts";
import type { Posted, Texts } from "./protocol.ts";
import { isLineKey, LINES, MAX_LINES } from "./protocol.ts";
import { refusal } from "./refusal.ts";
import { blankRow, ENTERED, locatorOf, type Row, rowsOf, type Sheet, sameValue, scopeOf } from "./sheet.ts";
import { validateSheet } from "./validation.ts";

export type Inputs = ReadonlyMap<string, Input>;

/** A whole form, from the browser or from a program. What it leaves out stays as it is. */
export interface Submission {
  readonly head: Inputs;
  readonly lines?: readonly { readonly key: string; readonly inputs: Inputs }[];
}

export function checkLineKeys(keys: readonly string[]): void {
  if (keys.length > MAX_LINES) throw refusal(413, "lines.many", { limit: MAX_LINES }, LINES);
  if (!keys.every(isLineKey) || new Set(keys).size < keys.length) throw refusal(422, "lines.keys", {}, LINES);
}

/** Lays out a submission's lines, and says what goes into which cell. */
export async function place(entering: Entering, submission: Submission): Promise<Entry[]> {
  const { sheet } = entering;
  const entries = entriesOf(sheet, sheet.head, submission.head);
  if (submission.lines) {
    await arrangeLines(
      entering,
      submission.lines.map(({ key }) => key),
    );
    for (const [index, row] of sheet.lines.entries()) {
      entries.push(...entriesOf(sheet, row, submission.lines[index]?.inputs ?? new Map()));
    }
  }
  // A lookup's conditions may depend on any of the other values.
  return entries.sort((a, b) => Number(!!a.cell.field.lookup) - Number(!!b.cell.field.lookup));
}

/** Takes a submission along the one path: parse, search-fill, instacalc, validate. */
export async function submit(entering: Entering, submission: Submission): Promise<void> {
  await enterSubmission(entering, submission);
  await validateSheet(entering);
}

/** The same without validating, for a form that need not be finished. */
export async function enterSubmission(entering: Entering, submission: Submission): Promise<void> {
  const { sheet } = entering;
  if (!sheet.stored) await entering.applyDefaults(sheet.head);
  const entries = await place(entering, submission);
  await restoreFixed(entering, rowsOf(sheet));

  const isHeld = ({ row, cell }: Entry): boolean =>
    entering.context.isElevated ? !!cell.field.computed : isLocked(sheet, row, cell);
  // A field may be unlocked by another in the same submission, so the locked ones get a second look.
  const lockedAtFirst = new Set(entries.filter(isHeld));
  await entering.enter(entries.filter((entry) => !lockedAtFirst.has(entry)));
  await calculate(entering, () => true);
  const unlocked = [...lockedAtFirst].filter((entry) => !isHeld(entry));
  if (unlocked.length > 0) {
    await entering.enter(unlocked);
    await calculate(entering);
  }
  await flagRenames(entering, lockedAtFirst);
  for (const { row, cell } of entries) {
    if (cell.changedAt !== ENTERED || !isHeard(sheet.definition, pathOf(scopeOf(row), cell.name), "changed"))
      continue;
    await notify(entering, "changed", atCell(row, cell), { moment: ENTERED, isEcho: true });
  }
}

function entriesOf(sheet: Sheet, row: Row, inputs: Inputs): Entry[] {
  const entries: Entry[] = [];
  for (const [name, input] of inputs) {
    const cell = row.cells.get(name);
    if (cell) entries.push({ row, cell, input, moment: ENTERED });
    // Unless an admin has removed it since the form was drawn.
    else if (!sheet.view.custom?.includes(pathOf(scopeOf(row), name)))
      sheet.problems.push({
        locator: locatorOf(sheet.definition, row, name),
        code: "field.unknown",
        params: { name },
      });
  }
  return entries;
}

/** Keeps the stored lines whose keys are still there, and starts the others from their defaults. */
async function arrangeLines(entering: Entering, keys: readonly string[]): Promise<void> {
  checkLineKeys(keys);
  const { sheet } = entering;
  const stored = new Map(sheet.lines.map((line) => [line.key, line]));
  if (keys.join() !== [...stored.keys()].join()) sheet.linesChangedAt = ENTERED;
  sheet.lines = keys.map((key) => stored.get(key) ?? blankRow(sheet.definition, key));
  for (const line of sheet.lines) if (!stored.has(line.key)) await entering.applyDefaults(line);
}

/** Other locked fields ignore what is sent, but a program that changes a code must learn that it did not. */
async function flagRenames(entering: Entering, locked: Iterable<Entry>): Promise<void> {
  for (const { row, cell, input } of locked) {
    if (!cell.field.newOnly || isNew(entering.sheet.stored) || cell.field.withheld || !("given" in input))
      continue;
    const parsed = await entering.read(row, cell, input);
    if (parsed.problem || !sameValue(cell.field, cell.value, parsed.value))
      cell.problem = { code: "rule.newOnly" };
  }
}

function inputsOf(texts: Texts): Inputs {
  return new Map(Object.entries(texts).map(([name, shown]): [string, Input] => [name, { shown }]));
}

/** A whole form as a browser shows it. */
export function submissionIn({ head, lines }: Pick<Posted, "head" | "lines">): Submission {
  return { head: inputsOf(head), lines: lines.map(({ key, texts }) => ({ key, inputs: inputsOf(texts) })) };
}
