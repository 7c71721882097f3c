import type { Context } from "../forms/context.ts";
import type { Awaitable } from "../forms/definition/field.ts";

export interface Decoration {
  readonly decorates: string;
  run(subject: never, context: Context): unknown;
}

/** A point at which other modules can join in. They are called in the order of the application's modules. */
export interface Decorator<Subject, Result = unknown> {
  readonly name: string;
  /** Makes what another module lists among its `extensions`. */
  use(run: (subject: Subject, context: Context) => Awaitable<Result | undefined>): Decoration;
  /** Tells them all. */
  notify(context: Context, subject: Subject): Promise<void>;
  /** Asks one after another, for as long as the caller goes on reading. Those with no result are passed over. */
  visit(context: Context, subject: Subject): AsyncIterable<Result>;
}

export function decorator<Subject, Result = unknown>(name: string): Decorator<Subject, Result> {
  async function* visit(context: Context, subject: Subject): AsyncIterable<Result> {
    for (const { decorates, run } of context.application.decorations) {
      const result = decorates === name ? await run(subject as never, context) : undefined;
      if (result !== undefined) yield result as Result;
    }
  }
  return {
    name,
    use: (run) => ({ decorates: name, run }),
    notify: async (context, subject) => void (await Array.fromAsync(visit(context, subject))),
    visit,
  };
}
