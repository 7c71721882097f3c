import { type Kysely, sql } from "kysely";

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    create table daybook_import (
      company_id bigint not null references daybook_company,
      fingerprint text not null,
      at timestamptz not null default now(),
      tally json not null,
      finished_by text,
      primary key (company_id, fingerprint)
    );
  `.execute(db);
}
