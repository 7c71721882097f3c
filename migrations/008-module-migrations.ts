import { type Kysely, sql } from "kysely";

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    create table daybook_module_migration (
      module text not null,
      name text not null,
      at timestamptz not null default now(),
      primary key (module, name)
    );
  `.execute(db);
}
