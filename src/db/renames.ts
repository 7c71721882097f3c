import { log } from "../app/log.ts";

const OWN_COLUMN =
  /^(company_id|id|version|state|amends_id|unfinished|created_at|updated_at|parent_id|key|position|custom)$/;

/** A table that gains one column while another has lost its field has probably had that field renamed. */
export function warnOfRenames(
  existing: readonly string[],
  wanted: readonly (readonly [table: string, column: string])[],
): void {
  for (const [table, columns] of Map.groupBy(wanted, ([table]) => table)) {
    const present = existing.flatMap((path) =>
      path.startsWith(`${table}.`) ? path.slice(table.length + 1) : [],
    );
    const needed = columns.map(([, column]) => column);
    const [added, unused] = [
      needed.find((column) => !present.includes(column)),
      present.findLast((column) => !needed.includes(column) && !OWN_COLUMN.test(column)),
    ];
    if (!added || !unused) continue;
    const mend = `alter table "${table}" drop if exists "${added}"; alter table "${table}" rename "${unused}" to "${added}"`;
    log("info", "column without a field", {
      advice: `${table}.${added} starts empty, and no field uses ${table}.${unused}. If that is a rename, add a migration with this "before": ${mend}`,
    });
  }
}
