export type Tone = "info" | "success" | "warning" | "danger";

export interface Reading {
  readonly percent: number;
  /** A message key, or words. */
  readonly description?: string;
  readonly tone?: Tone;
}

/** How a job says where it has got to. Reporting is also where it learns that it has been cancelled, by an error. */
export class Progress {
  constructor(
    private readonly tell: (reading: Reading) => Promise<void>,
    private readonly from = 0,
    private readonly to = 100,
  ) {}

  report(percent: number, description?: string, tone?: Tone): Promise<void> {
    return this.tell({ percent: this.#overall(percent), description, tone });
  }

  /** For a step that reports from 0 to 100 by itself, and takes this stretch of the whole. */
  part(from: number, to: number): Progress {
    return new Progress(this.tell, this.#overall(from), this.#overall(to));
  }

  #overall(percent: number): number {
    return this.from + ((this.to - this.from) * Math.max(0, Math.min(percent || 0, 100))) / 100;
  }
}
