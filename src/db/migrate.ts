import { Migrator } from "kysely/migration";
import { migrations } from "../../migrations/index.ts";
import type { Application } from "../app/application.ts";
import { log } from "../app/log.ts";
import type { Database } from "../forms/context.ts";
import { SetupError } from "../forms/definition/definition.ts";
import { violation } from "./errors.ts";
import { withModuleMigrations } from "./module-migrations.ts";
import { extendSchema } from "./schema.ts";
import { bePatient, lockUntilCommit, waitBriefly } from "./transaction.ts";

const RETRY_MS = 5000;

async function upgrade(db: Database, application: Application): Promise<void> {
  const { error } = await new Migrator({
    db,
    provider: { getMigrations: async () => migrations },
    migrationTableName: "daybook_migration",
    migrationLockTableName: "daybook_migration_lock",
  }).migrateToLatest();
  if (/previously executed migration/.test(Object(error).message))
    throw new SetupError(
      "A later release of Daybook has used this database. Upgrade Daybook, or restore a backup.",
    );
  if (error) throw error;
  await withModuleMigrations(db, application.setUpOrder, () => extendSchema(db, application.stored));
}

/** Brings the database up to date. Any number of processes may do so at once; they take turns. */
export async function migrate(pool: Database, application: Application): Promise<void> {
  for (;;) {
    try {
      return await pool.transaction().execute(async (db) => {
        await bePatient(db);
        await lockUntilCommit(db, "daybook schema");
        // Even readers queue behind a change of their table, so it steps back while that is in long use.
        await waitBriefly(db, () => upgrade(db, application));
      });
    } catch (error) {
      if (!violation(error, "lockTimeout")) throw error;
      log("info", "waiting for a table that is in use", {});
      await Bun.sleep(RETRY_MS);
    }
  }
}
