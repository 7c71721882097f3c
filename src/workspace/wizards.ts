import type { Context } from "../forms/context.ts";
import type { Definition } from "../forms/definition/definition.ts";
import type { Awaitable, Verdict } from "../forms/definition/field.ts";
import { toProblem } from "../forms/notify.ts";
import { refusal } from "../forms/refusal.ts";
import type { OpenOptions } from "../records/open.ts";

interface WizardStep {
  readonly label: string;
  readonly text?: string;
  /** The module or form that it embeds. Next saves it, if anything was typed. */
  readonly definition: Definition;
  /** How to open that: which record, and with which values and parameters. */
  open?(context: Context): Awaitable<OpenOptions>;
  /** Next submits it even if nothing was typed. */
  readonly isRequired?: boolean;
  /** Runs after the save. A message key keeps the user on this step. */
  validate?(context: Context): Awaitable<Verdict>;
}

export interface Wizard {
  readonly name: string;
  readonly label: string;
  readonly icon?: string;
  /** The texts of its first and last pages. */
  readonly start: string;
  readonly end: string;
  readonly steps: readonly WizardStep[];
  validate?(context: Context): Awaitable<Verdict>;
  /** Pages count from 0, the start page. */
  changed?(context: Context, from: number, to: number): Awaitable<unknown>;
  completed?(context: Context): Awaitable<unknown>;
}

async function insist(verdict: Awaitable<Verdict>): Promise<void> {
  const reason = await verdict;
  if (reason) throw refusal(422, toProblem(reason).code, toProblem(reason).params);
}

/** Moves from one page to the next or the one before. Finishing checks every step, since pages have plain addresses. */
export async function turnPage(
  context: Context,
  wizard: Wizard,
  from: number,
  isForward: boolean,
): Promise<number> {
  const last = wizard.steps.length + 1;
  const to = Math.max(0, Math.min(from + (isForward ? 1 : -1), last));
  const finishes = isForward && from === last - 1;
  const checked = finishes ? wizard.steps : isForward ? wizard.steps.slice(Math.max(0, from - 1), from) : [];
  for (const step of checked) await insist(step.validate?.(context));
  if (finishes) await insist(wizard.validate?.(context));
  await wizard.changed?.(context, from, to);
  if (finishes) await wizard.completed?.(context);
  return to;
}
