import type { Module } from "../app/application.ts";
import type { Database } from "../forms/context.ts";
import { SetupError } from "../forms/definition/definition.ts";
import { violation } from "./errors.ts";
import { tableOf } from "./naming.ts";
import { run } from "./statements.ts";

/** A change of the database that does not follow from the definitions. It runs once, at start, for all companies. */
export interface Migration {
  /** It is remembered by this, so never change it. */
  readonly name: string;
  /** Converts or renames what an earlier version stored. It is skipped where the module has no tables yet. */
  before?(db: Database): Promise<unknown>;
  /** Runs once the tables have what the definitions need: it fills new columns, or makes tables of its own. */
  after?(db: Database): Promise<unknown>;
}

async function hasTables(db: Database, { definitions }: Module): Promise<boolean> {
  const tables = definitions
    .filter(({ kind, name, storedAs }) => kind !== "form" && name === storedAs)
    .map((definition) => tableOf(definition));
  const found = await run(
    db,
    "select from unnest($1::text[]) as name where to_regclass(quote_ident(name)) is not null",
    tables,
  );
  return found.length > 0;
}

/** Runs the modules' new migrations round the step that extends their tables. */
export async function withModuleMigrations(
  db: Database,
  modules: readonly Module[],
  extend: () => Promise<void>,
): Promise<void> {
  const done = await run<{ module: string; name: string }>(
    db,
    "select module, name from daybook_module_migration",
  );
  const pending = modules.flatMap((module) =>
    (module.migrations ?? [])
      .filter(({ name }) => !done.some((row) => row.module === module.name && row.name === name))
      .map((migration) => ({ module, migration })),
  );
  async function take(
    step: "before" | "after",
    { module, migration }: (typeof pending)[number],
  ): Promise<void> {
    try {
      await migration[step]?.(db);
    } catch (cause) {
      if (violation(cause, "lockTimeout")) throw cause;
      throw new SetupError(
        `The migration "${migration.name}" of "${module.name}" failed in "${step}", and nothing was changed: ${Object(cause).message}`,
        { cause },
      );
    }
  }
  const established = new Set<Module>();
  for (const { module } of pending) if (await hasTables(db, module)) established.add(module);
  for (const one of pending) if (established.has(one.module)) await take("before", one);
  await extend();
  for (const one of pending) {
    await take("after", one);
    await run(
      db,
      "insert into daybook_module_migration (module, name) values ($1, $2)",
      one.module.name,
      one.migration.name,
    );
  }
}
