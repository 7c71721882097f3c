import { LINES, type Plan } from "../../forms/protocol.ts";
import { all } from "../dom.ts";
import { emit } from "../events.ts";
import { userActivity } from "../held-keys.ts";
import { t } from "../page.ts";
import { addSwapStyle, swap } from "../swap.ts";
import { json, type Reply, send } from "../transport.ts";
import { Cell } from "./cell.ts";
import { Lines } from "./lines.ts";
import { changeOf } from "./posting.ts";
import { Queue, type QueuedEdit } from "./queue.ts";
import { Status } from "./status.ts";

const sessions = new WeakMap<Element, Session>();

// One swap for all cells, since htmx would search a long document once for each.
addSwapStyle("outerPatches", (target, data) => {
  const root = target.getRootNode() as Document;
  for (const [id, patch] of JSON.parse(data.getAttribute("value") ?? "")) {
    const wrapper = root.getElementById(id);
    if (wrapper) Cell.of(wrapper)?.receive(patch);
  }
});
addSwapStyle("outerLines", (body, fetched) => Session.of(body)?.lines.replace(all(fetched, ":scope > *")));

/** One form on the page, from the first key to the save. */
export class Session {
  readonly lines: Lines;
  readonly status: Status;
  readonly queue: Queue;
  readonly url: string;
  readonly plan: Plan;
  /** Counts what the user has changed; `#saved` is what the count was when the last successful save was asked for. */
  changes = 0;
  #saved = 0;
  #isQuiet = false;
  #typingIn: Cell | undefined;
  #activityAtCommit = 0;

  static of(element: Element): Session | undefined {
    const form = element.closest<HTMLElement>("[data-form]");
    // A field can take the focus while the rest of its form is still being parsed.
    if (!form || document.readyState === "loading") return undefined;
    return sessions.get(form) ?? new Session(form);
  }

  private constructor(readonly form: HTMLElement) {
    sessions.set(form, this);
    if ("modified" in form.dataset) this.changes = 1;
    this.url = `/f/${form.dataset.form}`;
    this.plan = JSON.parse(form.dataset.plan ?? "{}");
    this.lines = new Lines(form);
    this.status = new Status(form, this.lines);
    this.queue = new Queue(
      (edits) => this.#sendEdits(edits),
      (isBusy) => form.toggleAttribute("data-busy", isBusy),
    );
  }

  get isModified(): boolean {
    const typing = this.#typingIn;
    return this.changes !== this.#saved || (typing !== undefined && typing.text !== typing.committed);
  }

  typeIn(cell: Cell): void {
    cell.isDirty = true;
    this.#typingIn = cell;
    this.refresh();
  }

  /** Hands what was typed to the queue. Without a cell, it is whichever is being typed into. */
  commit(cell = this.#typingIn): void {
    if (!cell?.isDirty) return;
    cell.isDirty = false;
    const wasFlagged = cell.problem !== undefined;
    cell.format();
    // While the queue is busy, the same text may be news: a fill that is on its way must not replace it.
    if (cell.text !== cell.committed || wasFlagged || !this.queue.isIdle) {
      cell.committed = cell.text;
      cell.wrapper.toggleAttribute("data-pending", true);
      this.#activityAtCommit = userActivity();
      this.#change({ cell, field: cell.name, line: cell.line, text: cell.text });
      if (!this.#isQuiet) emit(cell.wrapper, "committed");
    }
    this.refresh();
  }

  /** Puts a text into a cell as if the user had typed it and left. */
  enter(cell: Cell, text: string): void {
    cell.text = text;
    cell.isDirty = true;
    this.commit(cell);
  }

  /** Makes many edits that leave in one request, and redraws the status only once. */
  together(work: () => void): void {
    this.#isQuiet = true;
    this.queue.together(work);
    this.#isQuiet = false;
    this.refresh();
  }

  markSaved(changes: number): void {
    this.#saved = changes;
    this.refresh();
    emit(this.form, "settled");
  }

  /** They go out of sight at once, and out of the form when the queue gets there. */
  removeLines(doomed: readonly HTMLElement[]): void {
    for (const line of doomed) this.lines.hide(line);
    this.changeLines(() => {
      for (const line of doomed) line.remove();
    });
  }

  /** Says that lines were added, removed or moved. */
  changeLines(step?: () => void): void {
    this.#change({ field: LINES, text: "" }, step);
    this.refresh();
  }

  refresh(): void {
    if (this.#isQuiet) return;
    this.form.toggleAttribute("data-modified", this.isModified);
    this.status.refresh();
    emit(this.form, "refreshed");
  }

  post(path: string, body: object): Promise<Reply> {
    return send(this.form, `${this.url}/${path}`, {
      ...json(body),
      // Only a proxy redirects these, and its page must not pass for the answer to a save.
      redirect: "error",
      isAwaited: () => this.queue.hasAction,
    });
  }

  #change(edit: QueuedEdit, step?: () => void): void {
    this.changes++;
    this.status.complaints = [];
    this.queue.edit(edit, step);
  }

  async #sendEdits(edits: readonly QueuedEdit[]): Promise<boolean> {
    const change = changeOf(this, edits);
    const reply = change && (await this.post("change", change));
    if (!this.form.isConnected) return true;
    const isTaken = reply?.ok ?? true;
    for (const { cell, text } of isTaken ? edits : []) {
      if (cell) cell.settled = { text };
      if (cell?.waiting === 0) cell.wrapper.removeAttribute("data-pending");
    }
    const data = reply && (await swap(this.form, reply.text));
    if (!isTaken) this.status.complaints = [{ locator: "", message: t("browser.failed") }];
    this.refresh();
    emit(this.form, "settled");
    for (const { cell, text } of isTaken ? edits : [])
      if (cell) emit(cell.wrapper, "changed", { field: cell.path, text, data });
    if (reply?.ok) emit(this.form, "calculated", { data });

    const last = edits.at(-1)?.cell;
    const hasMovedOn = this.queue.hasWaiting || userActivity() !== this.#activityAtCommit;
    if (last?.settled.problem?.code === "lookup.ambiguous" && !hasMovedOn) {
      emit(last.wrapper, "ambiguous");
    }
    return isTaken;
  }
}

export function sessionsIn(root: Element | undefined): Session[] {
  return [...(root?.getElementsByTagName("form") ?? [])].flatMap(
    (form) => (form.hasAttribute("data-form") && Session.of(form)) || [],
  );
}
