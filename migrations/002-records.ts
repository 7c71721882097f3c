import { type Kysely, sql } from "kysely";

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    create table daybook_counter (
      company_id bigint not null references daybook_company,
      field text not null,
      series text not null,
      count bigint not null,
      primary key (company_id, field, series)
    );

    create table daybook_one_time_key (
      company_id bigint not null references daybook_company,
      user_id bigint not null,
      key text not null,
      fingerprint text not null,
      outcome json,
      created_at timestamptz not null default now(),
      primary key (company_id, user_id, key)
    );
  `.execute(db);
}
