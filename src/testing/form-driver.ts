import { definitionFor } from "../access/tailoring.ts";
import { replay } from "../forms/change.ts";
import type { Context } from "../forms/context.ts";
import type { Definition } from "../forms/definition/definition.ts";
import { splitPath } from "../forms/definition/definition.ts";
import type { PathOf } from "../forms/definition/listeners.ts";
import { listenersOf } from "../forms/definition/listeners.ts";
import type { FieldState } from "../forms/field-state.ts";
import { stateOf } from "../forms/field-state.ts";
import type { Edit, Posted, Texts } from "../forms/protocol.ts";
import { LINES, newLineKey } from "../forms/protocol.ts";
import { Refusal } from "../forms/refusal.ts";
import type { Cell, LocatedProblem, Row, Sheet, Stored } from "../forms/sheet.ts";
import { blankRow, blankSheet, cellOf, isEntered, problemsOf, rowsOf, textOf } from "../forms/sheet.ts";
import type { Step } from "../forms/steps.ts";
import { submissionIn } from "../forms/submission.ts";
import { inWords } from "../i18n/translate.ts";
import { refuseIfHeld, tellListeners } from "../records/acting.ts";
import { browse } from "../records/finder.ts";
import type { OpenOptions } from "../records/open.ts";
import { open } from "../records/open.ts";
import { enteringOf } from "../records/read.ts";
import { saveSheet } from "../records/save.ts";
import { refOf } from "../records/select.ts";
import { submitSheet } from "../records/submit.ts";
import { transitionSheet } from "../records/transitions.ts";

type Path<D extends Definition> = PathOf<D["fields"], D["lines"]>;

/** A form as a clerk has it, without a browser. Texts are in the company's formats, and lines count from 0. */
export class FormDriver<D extends Definition = Definition> {
  /** What is flagged now, by `customer`, `lines.qty.0`, `lines`, or `form` for the whole. */
  errors: Readonly<Record<string, string>> = {};
  /** What the listeners asked the browser to do, in answer to the last call. */
  steps: readonly Step[] = [];
  readonly #present: () => Promise<Context>;
  #context: Context;
  #sheet: Sheet;
  #isModified = false;

  private constructor(present: () => Promise<Context>, context: Context, sheet: Sheet) {
    [this.#present, this.#context, this.#sheet] = [present, context, sheet];
    this.#show(sheet);
  }

  /** @internal */
  static async open<D extends Definition>(
    present: () => Promise<Context>,
    definition: D,
    options: OpenOptions<D>,
  ): Promise<FormDriver<D>> {
    const context = await present();
    return new FormDriver(present, context, (await open(context, definition, options)).sheet);
  }

  /** The record's id, version and state, once it has been saved. */
  get stored(): Stored | undefined {
    return this.#sheet.stored;
  }

  get lineCount(): number {
    return this.#sheet.lines.length;
  }

  /** What a field shows. */
  text(path: Path<D>, line?: number): string {
    return textOf(this.#place(path, line).cell, this.#context.formats);
  }

  state(path: Path<D>, line?: number): FieldState {
    const { row, cell } = this.#place(path, line);
    return stateOf(this.#sheet, row, cell);
  }

  /** Types into a field and leaves it, so that lookups fill and calculations run. */
  async type(path: Path<D>, text: string, line?: number): Promise<void> {
    const { row, cell } = this.#place(path, line);
    const { readOnly, disabled, hidden } = this.state(path, line);
    if (readOnly || disabled || hidden)
      throw new Error(`Nobody can type into "${path}" now: it is locked or hidden.`);
    await this.#edit({ field: cell.name, line: row.key, text });
  }

  /** Adds a line, and types into its fields in the order given. */
  async addLine(texts: { readonly [Name in keyof D["lines"]]?: string }): Promise<void> {
    const row = blankRow(this.#sheet.definition, newLineKey(this.lineCount));
    await enteringOf(this.#context, this.#sheet).applyDefaults(row);
    const line = this.#sheet.lines.push(row) - 1;
    for (const [name, text] of Object.entries(texts))
      await this.type(`lines.${name}` as Path<D>, text ?? "", line);
  }

  async removeLine(line: number): Promise<void> {
    this.#sheet.lines.splice(this.#sheet.lines.indexOf(this.#line(line)), 1);
    await this.#edit({ field: LINES, text: "" });
  }

  /** The codes that a lookup's dialog offers for these words. */
  async search(path: Path<D>, words: string, line?: number): Promise<string[]> {
    const entering = enteringOf(await this.#present(), this.#sheet);
    const { rows } = await browse({ entering, ...this.#place(path, line) }, words, 0, 50);
    return rows.map((sheet) => refOf(sheet).code);
  }

  /** Searches in a lookup's dialog, and takes the first row. */
  async pick(path: Path<D>, words: string, line?: number): Promise<void> {
    const [code] = await this.search(path, words, line);
    if (code === undefined) throw new Error(`The dialog of "${path}" offers nothing for "${words}".`);
    await this.type(path, code, line);
  }

  /** Saves a record, or submits a form that is not stored. If that is refused, `errors` says why. */
  save(): Promise<boolean> {
    return this.#attempt(async (context, carried) => {
      const { definition, stored: seen, view } = carried;
      const submission = submissionIn(this.#posted());
      refuseIfHeld(carried);
      if (definition.kind === "form") await submitSheet(context, carried, submission);
      const sheet =
        definition.kind === "form"
          ? carried
          : await saveSheet(context, definition, submission, { seen, view });
      this.#isModified = false;
      return sheet;
    });
  }

  /** Presses the button of a transition, which saves first, or of an action that listeners handle. */
  async press(action: string): Promise<boolean> {
    const { definition } = this.#sheet;
    if (!Object.hasOwn(definition.transitions, action)) {
      if (listenersOf(definition, "action").length === 0)
        throw new Error(`"${definition.name}" has no transition "${action}", and no action listener.`);
      return this.#attempt((context, carried) => tellListeners(context, carried, action, this.#posted()));
    }
    if ((this.#isModified || !this.stored) && !(await this.save())) return false;
    return this.#attempt(async (context, { stored }) => {
      const id = stored?.id ?? 0;
      const { reply } = await transitionSheet(context, definition, action, { id, version: stored?.version });
      return { ...(await open(context, definition, { id })).sheet, reply };
    });
  }

  #line(line: number | undefined): Row {
    const row = this.#sheet.lines[line ?? -1];
    if (!row) throw new Error(`Give a line from 0 to ${this.lineCount - 1}, not ${line}.`);
    return row;
  }

  #place(path: string, line: number | undefined): { row: Row; cell: Cell } {
    const [scope, name] = splitPath(path);
    const row = scope === "head" ? this.#sheet.head : this.#line(line);
    return { row, cell: cellOf(row, name) };
  }

  /** Only texts go to the server, and the view, as from a page. */
  #posted(): Posted {
    const textsOf = ({ cells }: Row): Texts =>
      Object.fromEntries([...cells].map(([name, cell]) => [name, textOf(cell, this.#context.formats)]));
    const { definition, head, lines } = this.#sheet;
    return {
      form: definition.name,
      carry: "",
      head: textsOf(head),
      lines: lines.map((row) => ({ key: row.key ?? "", texts: textsOf(row) })),
    };
  }

  #carried(): Sheet {
    const { definition, stored, view } = this.#sheet;
    return { ...blankSheet(definitionFor(this.#context, definition)), stored, view: structuredClone(view) };
  }

  async #edit(edit: Edit): Promise<void> {
    this.#context = await this.#present();
    const sheet = this.#carried();
    await replay(enteringOf(this.#context, sheet), { ...this.#posted(), edits: [edit] });
    // A page is sent only the cells that changed, so the others keep their problems.
    for (const row of rowsOf(sheet)) {
      const before = rowsOf(this.#sheet).find(({ key }) => key === row.key);
      for (const [name, cell] of before?.cells ?? [])
        if (!isEntered(cellOf(row, name))) row.cells.set(name, cell);
    }
    this.#isModified = true;
    this.#show(sheet);
  }

  async #attempt(work: (context: Context, carried: Sheet) => Promise<Sheet>): Promise<boolean> {
    this.#context = await this.#present();
    try {
      this.#show(await work(this.#context, this.#carried()));
      return true;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.#flag(error.problems);
      return false;
    }
  }

  #show(sheet: Sheet): void {
    this.#sheet = sheet;
    this.steps = sheet.reply.steps as Step[];
    this.#flag(problemsOf(sheet));
  }

  #flag(problems: readonly LocatedProblem[]): void {
    const { definition, lines } = this.#sheet;
    const placeOf = (locator: string): string => {
      const [owner, name, key] = locator.split(".");
      if (owner === LINES)
        return key ? `lines.${name}.${lines.findIndex((line) => line.key === key)}` : LINES;
      return (owner === definition.name && name) || "form";
    };
    const byPlace = Map.groupBy(problems, ({ locator }) => placeOf(locator));
    this.errors = Object.fromEntries(
      [...byPlace].map(([place, own]) => [place, inWords(this.#context.t, own)]),
    );
  }
}
