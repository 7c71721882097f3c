import { type Kysely, sql } from "kysely";

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    create table daybook_customisation (
      company_id bigint primary key references daybook_company,
      content json not null
    );
  `.execute(db);
}
