import { type Kysely, sql } from "kysely";

export async function up(db: Kysely<unknown>): Promise<void> {
  await sql`
    create table daybook_file (
      id uuid primary key default gen_random_uuid(),
      company_id bigint not null references daybook_company,
      uploaded_by bigint not null,
      uploaded_at timestamptz not null default now(),
      definition text not null,
      field text not null,
      is_kept boolean not null default false,
      category text not null,
      folder text not null,
      name text not null,
      media_type text not null,
      content bytea not null
    );
    create index on daybook_file (uploaded_at) where not is_kept;

    alter table daybook_member add preferences jsonb not null default '{}';
  `.execute(db);
}
