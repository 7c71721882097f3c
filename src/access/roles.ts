import { lockUntilCommit } from "../db/transaction.ts";
import { type Context, type Grant, RIGHTS } from "../forms/context.ts";
import { record } from "../forms/definition/declare.ts";
import type { ValuesOf } from "../forms/definition/declared.ts";
import { type Definition, pathOf } from "../forms/definition/definition.ts";
import type { AnyValues } from "../forms/definition/field.ts";
import { checkbox, multiSelect, select, text } from "../forms/definition/fields.ts";
import { labelOf } from "../forms/definition/labels.ts";
import { readMany } from "../records/typed.ts";
import { subjectChoices } from "./subjects.ts";
import { definitionFor } from "./tailoring.ts";

/** A record's key and title are shown wherever it is referred to, so they cannot be hidden. */
function fieldChoices({ module }: AnyValues, context: Context): Record<string, string> {
  const { application, t } = context;
  const declared: Definition | undefined = application.definitions.get(String(module));
  if (!declared) return {};
  const definition = definitionFor(context, declared);
  const head = Object.keys(definition.fields).filter(
    (name) => name !== definition.key && name !== definition.title,
  );
  return Object.fromEntries([
    ...head.map((name) => [name, labelOf(t, definition, "head", name)]),
    ...Object.keys(definition.lines).map((name) => [
      pathOf("lines", name),
      `${t("lines.label")}: ${labelOf(t, definition, "lines", name)}`,
    ]),
  ]);
}

const right = { width: "narrow" } as const;

const declared = record("role", {
  icon: "shield",
  access: "admin",
  fields: { code: text({ newOnly: true }), name: text({ required: true, span: 2 }) },
  lines: {
    module: select((_, context) => subjectChoices(context), { required: true }),
    view: checkbox({ ...right, default: true }),
    add: checkbox(right),
    edit: checkbox(right),
    delete: checkbox(right),
    post: checkbox(right),
    import: checkbox(right),
    export: checkbox(right),
    print: checkbox(right),
    hiddenFields: multiSelect(fieldChoices, { expanded: true }),
    readOnlyFields: multiSelect(fieldChoices, { expanded: true, label: "Read-only fields" }),
  },
});

type RoleLine = ValuesOf<typeof declared>["lines"][number];

/** Roles add up: a right in any of them counts, and a field is restricted only if it is in all that let one view. */
function grantFrom(lines: readonly RoleLine[]): Grant {
  const viewing = lines.filter((line) => line.view);
  const inAll = (paths: (line: RoleLine) => readonly string[]): string[] =>
    viewing
      .flatMap(paths)
      .filter(
        (path, index, all) =>
          all.indexOf(path) === index && viewing.every((line) => paths(line).includes(path)),
      );
  return {
    rights: RIGHTS.filter((right) => viewing.some((line) => line[right])),
    hidden: inAll((line) => line.hiddenFields),
    readOnly: inAll((line) => [...line.hiddenFields, ...line.readOnlyFields]),
  };
}

/** Works out every member's rights afresh, and stores them where each request reads them. */
export async function refreshGrants(context: Context): Promise<void> {
  const { db, company } = context;
  await lockUntilCommit(db, `daybook rights ${company.id}`);
  const roles = new Map((await readMany(context, declared)).map((role) => [role.id, role.lines]));
  const held = await db
    .selectFrom("user as m")
    .innerJoin("daybook_user as u", "u.name", "m.code")
    .leftJoin("user_line as l", (join) =>
      join.onRef("l.company_id", "=", "m.company_id").onRef("l.parent_id", "=", "m.id"),
    )
    .select(["u.id", "l.role_id"])
    .where("m.company_id", "=", company.id)
    .execute();
  for (const [id, rows] of Map.groupBy(held, (row) => row.id)) {
    const byModule = Map.groupBy(
      rows.flatMap((row) => roles.get(row.role_id) ?? []),
      (line) => line.module,
    );
    const rights = JSON.stringify(
      Object.fromEntries([...byModule].map(([module, lines]) => [module, grantFrom(lines)])),
    );
    await db
      .updateTable("daybook_member")
      .set({ rights })
      .where((where) => where.and({ company_id: company.id, user_id: id }))
      .execute();
  }
}

export const role = declared.after("save", ({ context }) => refreshGrants(context));
