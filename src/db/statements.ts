import {
  CompiledQuery,
  createQueryId,
  type OperationNodeSource,
  PostgresQueryCompiler,
  type RootOperationNode,
} from "kysely";
import type { Database } from "../forms/context.ts";

// For the statements that every keystroke or save runs. Building one takes longer than PostgreSQL needs to run it.

/** Runs SQL that is the same every time, with its values as `$1`, `$2` and so on. */
export async function run<Row>(db: Database, text: string, ...values: unknown[]): Promise<Row[]> {
  return (await db.executeQuery<Row>(CompiledQuery.raw(text, values))).rows;
}

/** The text of SQL that has no values of its own, to keep for `run`. */
export function sqlText(built: OperationNodeSource): string {
  return new PostgresQueryCompiler().compileQuery(
    built.toOperationNode() as RootOperationNode,
    createQueryId(),
  ).sql;
}
