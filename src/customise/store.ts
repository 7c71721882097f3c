import { companyCache } from "../access/company-cache.ts";
import { updateConfig } from "../access/config.ts";
import { authorizeAdmin } from "../access/rights.ts";
import type { Application } from "../app/application.ts";
import { inTransaction } from "../db/transaction.ts";
import type { Context, Database } from "../forms/context.ts";
import { isFreeName } from "../forms/definition/check-definition.ts";
import { type Definition, findField, hasLines, splitPath } from "../forms/definition/definition.ts";
import { refusal } from "../forms/refusal.ts";
import { isStorable } from "../values/text.ts";
import { fieldFor, withAttributes, withFields } from "./apply.ts";
import type { Customisation, Customisations } from "./customisation.ts";
import { commonAttributes, typeNameOf } from "./field-types.ts";

const MOST_ADDED = 40;

async function load(db: Database, company: number): Promise<Customisations> {
  const row = await db
    .selectFrom("daybook_customisation")
    .select("content")
    .where("company_id", "=", company)
    .executeTakeFirst();
  return row?.content ?? {};
}

export const customisationsOf = companyCache(load);

export function isCustomisable({ kind, access }: Definition): boolean {
  return kind !== "form" && access !== "admin";
}

function refuseIfUnsound(
  application: Application,
  declared: Definition,
  { added = [], attributes = {} }: Customisation,
  before: Customisation = {},
): void {
  if (added.length > MOST_ADDED) throw refusal(422, "customise.tooMany", { most: MOST_ADDED });
  for (const [index, addition] of added.entries()) {
    if (
      before.added?.some((known) => Bun.deepEquals(known, addition)) &&
      added.findIndex(({ path }) => path === addition.path) === index
    )
      continue;
    const [scope, name] = splitPath(addition.path);
    const isTaken = findField(
      withFields(application, declared, { added: added.slice(0, index) }),
      scope,
      name,
    );
    if (!isFreeName(scope, name) || isTaken) throw refusal(422, "customise.name", { name });
    const target = application.definitions.get(addition.target ?? "");
    if (
      !fieldFor(application, addition) ||
      (scope === "lines" && !hasLines(declared)) ||
      (target && !isCustomisable(target))
    )
      throw refusal(422, "customise.type", { name });
  }
  const definition = withFields(application, declared, { added });
  for (const [path, own] of Object.entries(attributes)) {
    const field = findField(definition, ...splitPath(path));
    // What was set before may have been overtaken by a release, and must not block other changes.
    if (!field || Bun.deepEquals(own, before.attributes?.[path])) continue;
    const editors = new Map(
      Object.entries({
        ...commonAttributes,
        ...application.parts.fieldTypes.get(typeNameOf(field))?.attributes,
      }),
    );
    const unreadable = Object.entries(own).flatMap(([name, value]) => {
      const editor = editors.get(name);
      return value === null ||
        value === "" ||
        (editor && !editor.type.decode(value).problem && isStorable(String(value)))
        ? []
        : name;
    });
    const [name] = unreadable.length > 0 ? unreadable : withAttributes(application, field, own).refused;
    if (name)
      throw refusal(
        422,
        name === "hidden" || name === "readOnly" ? "customise.needsDefault" : "customise.loosens",
        { name, path },
      );
  }
}

/** Changes the company's customisations. Every process sees that with its next request. */
export function changeCustomisations(
  outer: Context,
  change: (present: Customisations) => Customisations,
): Promise<void> {
  authorizeAdmin(outer);
  return inTransaction(outer, (context) =>
    updateConfig(context, "customStamp", async () => {
      const { db, company, application } = context;
      const before = await load(db, company.id);
      const after = change(before);
      for (const [name, customisation] of Object.entries(after)) {
        const declared = application.definitions.get(name);
        if (customisation === before[name]) continue;
        if (!declared || !isCustomisable(declared)) throw refusal(422, "customise.module", { name });
        refuseIfUnsound(application, declared, customisation, before[name]);
      }
      const content = JSON.stringify(after);
      await db
        .insertInto("daybook_customisation")
        .values({ company_id: company.id, content })
        .onConflict((conflict) => conflict.column("company_id").doUpdateSet({ content }))
        .execute();
      return crypto.randomUUID();
    }),
  );
}

export function customise(
  context: Context,
  name: string,
  change: (present: Customisation) => Customisation,
): Promise<void> {
  return changeCustomisations(context, (all) => ({
    ...all,
    [name]: { ...all[name], ...change(all[name] ?? {}) },
  }));
}
