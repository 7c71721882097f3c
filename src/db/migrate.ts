import { Migrator } from "kysely/migration";
import { migrations } from "../../migrations/index.ts";
import type { Database } from "../forms/context.ts";
import type { Definition } from "../forms/definition.ts";
import { lockUntilCommit } from "./connection.ts";
import { extendSchema } from "./schema.ts";

/** Brings the database up to date. Any number of processes may do so at once; they take turns. */
export async function migrate(db: Database, definitions: readonly Definition[]): Promise<void> {
  await db.transaction().execute(async (transaction) => {
    await lockUntilCommit(transaction, "daybook schema");
    const { error } = await new Migrator({
      db: transaction,
      provider: { getMigrations: async () => migrations },
      migrationTableName: "daybook_migration",
      migrationLockTableName: "daybook_migration_lock",
    }).migrateToLatest();
    if (error) throw error;
    await extendSchema(transaction, definitions);
  });
}
