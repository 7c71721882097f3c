import { sql } from "kysely";
import type { Database } from "../forms/context.ts";

/** Deletes what has outlived its use. Nothing depends on when, or on how many processes do it. */
export async function tidy(db: Database): Promise<void> {
  await sql`
    delete from daybook_session where expires_at < now();
    delete from daybook_file where not is_kept and uploaded_at < now() - interval '30 days';
    delete from daybook_lease where expires_at < now();
    delete from daybook_recovery where kept_at < now() - interval '30 days';
    delete from daybook_event where at < now() - interval '1 day';
    delete from daybook_alert where at < now() - interval '90 days';
    delete from daybook_job where started_at < now() - interval '30 days';
    delete from daybook_import where at < now() - interval '30 days';
    delete from daybook_attempt where resets_at < now();
    delete from daybook_one_time_key where created_at < now() - interval '30 days'`.execute(db);
}
