import type { Edit } from "../../forms/protocol.ts";
import type { Cell } from "./cell.ts";

export interface QueuedEdit extends Edit {
  /** Absent if it is the lines as a whole that changed. */
  readonly cell?: Cell;
}

/** Edits that leave in one request. */
interface Batch {
  /** Changes to the lines that must wait until everything before them is answered. */
  readonly steps: (() => void)[];
  readonly edits: QueuedEdit[];
}

interface Action {
  readonly name: string;
  /** Resolves to whether it succeeded. */
  run(): Promise<boolean>;
  readonly done: PromiseWithResolvers<boolean>;
}

const TURN = "";

/** A form's one queue. One request is out at a time, and whatever is committed meanwhile leaves together. */
export class Queue {
  readonly #jobs: (Batch | Action)[] = [];
  /** Edits that the server failed on. They go again with the next, which may be what mends them. */
  #failed: QueuedEdit[] = [];
  #running: Batch | Action | undefined;
  #isGathering = false;

  constructor(
    /** Resolves to whether the server took the edits. */
    readonly sendEdits: (edits: readonly QueuedEdit[]) => Promise<boolean>,
    readonly onBusy: (isBusy: boolean) => void,
  ) {}

  get isIdle(): boolean {
    return !this.#running && this.#jobs.length === 0 && this.#failed.length === 0;
  }

  get hasWaiting(): boolean {
    return this.#jobs.length > 0;
  }

  get hasAction(): boolean {
    return this.#actions.length > 0;
  }

  get hasTurn(): boolean {
    return this.#actions.some(({ name }) => name === TURN);
  }

  get #actions(): Action[] {
    return [this.#running, ...this.#jobs].filter((job) => job !== undefined && "run" in job);
  }

  async actionsDone(): Promise<void> {
    await this.#actions.at(-1)?.done.promise;
  }

  /** `step` runs after every earlier edit has been answered, and before this one is sent. */
  edit(edit: QueuedEdit, step?: () => void): void {
    if (edit.cell) edit.cell.waiting++;
    const last = this.#jobs.at(-1);
    const canJoin = last && "edits" in last && !(step && last.edits.some(({ cell }) => cell));
    const batch = canJoin ? last : { steps: [], edits: [] };
    if (step) batch.steps.push(step);
    batch.edits.push(edit);
    if (!canJoin) this.#add(batch);
  }

  /** The same action twice with nothing between is one impatient press, and is sent once. */
  act(name: string, run: Action["run"]): Promise<boolean> {
    const last = this.#jobs.at(-1) ?? this.#running;
    if (last && "run" in last && last.name === name && name !== TURN) return last.done.promise;
    if (this.#failed.length > 0) this.#add({ steps: [], edits: [] });
    const done = Promise.withResolvers<boolean>();
    this.#add({ name, run, done });
    return done.promise;
  }

  /** Waits until all that is queued has been answered, and holds back the rest until it is released. */
  turn(): Promise<() => void> {
    return new Promise((begin) => {
      this.act(TURN, () => new Promise((end) => begin(() => end(true))));
    });
  }

  /** What `work` queues leaves in one request. */
  together(work: () => void): void {
    this.#isGathering = true;
    work();
    this.#isGathering = false;
    if (!this.#running && this.hasWaiting) this.#work();
  }

  #add(job: Batch | Action): void {
    this.#jobs.push(job);
    if (!this.#running && !this.#isGathering) this.#work();
  }

  async #work(): Promise<void> {
    this.onBusy(true);
    for (let job = this.#jobs.shift(); job; job = this.#jobs.shift()) {
      this.#running = job;
      await ("run" in job ? this.#runAction(job) : this.#runBatch(job)).catch(reportError);
    }
    this.#running = undefined;
    this.onBusy(false);
  }

  async #runAction({ name, run, done }: Action): Promise<void> {
    // With a fill missing, the form would be saved as something other than what was typed.
    const running = this.#failed.length > 0 && name !== TURN ? Promise.resolve(false) : run();
    done.resolve(running.catch(() => false));
    await running;
  }

  async #runBatch({ steps, edits }: Batch): Promise<void> {
    for (const step of steps) step();
    for (const { cell } of edits) if (cell) cell.waiting--;
    const sent = [...this.#failed, ...edits];
    this.#failed = (await this.sendEdits(sent)) ? [] : sent;
  }
}
