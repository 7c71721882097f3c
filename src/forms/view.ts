import type { Plain } from "../values/value-type.ts";
import type { Texts } from "./protocol.ts";
import type { InternalStep, Step } from "./steps.ts";

/** What one showing of a form remembers. It travels with the page, signed, so any process can go on with it. */
export interface View {
  /** Holds the whole form still, whatever its fields say. */
  readonly lock?: "readOnly" | "disabled";
  /** Drawn without values, and waiting to be filled from its route. */
  readonly isBlank?: boolean;
  /** Names this showing of a record's own screen, for its lease and its recovery draft. */
  readonly page?: string;
  /** It is read-only only because another user was editing the record. */
  readonly isWaiting?: boolean;
  /** The working date that a dated document was opened under. */
  readonly workingDate?: string;
  /** What the server put into locked fields, by locator. */
  readonly fixed?: Readonly<Record<string, Plain | null>>;
  /** The paths of the admin's fields that the form was drawn with. One added since cannot be required of it. */
  readonly custom?: readonly string[];
  /** Given when the form was opened. */
  readonly params: Readonly<Texts>;
  /** For listeners to keep things in between requests. */
  readonly vars: Record<string, Plain | null>;
}

/** What listeners add to the answer. Where no browser is asking, it goes nowhere. */
export class Reply {
  /** @internal */
  readonly steps: InternalStep[] = [];
  /** @internal */
  readonly fragments: unknown[] = [];

  run(...steps: readonly Step[]): void {
    this.steps.push(...steps);
  }

  /** Sends TSX along, such as a `<Notice>` or a `<Dialog>`. */
  show(fragment: object): void {
    this.fragments.push(fragment);
  }

  /** Hands one-off data to the browser event that follows this reply. */
  data(data: unknown): void {
    this.steps.push({ deliver: data });
  }
}
