import type { Application } from "../app/application.ts";
import { importFile } from "../exchange/import.ts";
import { causesOf } from "../exchange/jobs.ts";
import { csvOf } from "../exchange/writing/csv.ts";
import { importLayout } from "../exchange/writing/sheets.ts";
import { changesBetween } from "../forms/changes.ts";
import type { Context } from "../forms/context.ts";
import type { Definition } from "../forms/definition/definition.ts";
import { everyField, pathOf } from "../forms/definition/definition.ts";
import type { Awaitable } from "../forms/definition/field.ts";
import type { PlainRecord } from "../forms/plain.ts";
import { plainOf } from "../forms/plain.ts";
import { Refusal } from "../forms/refusal.ts";
import { listUrl, recordUrl } from "../forms/urls.ts";
import { unwordedIn } from "../i18n/phrases.ts";
import { withLocators } from "../i18n/translate.ts";
import { listSheets } from "../records/listing/list.ts";
import { readSheet } from "../records/read.ts";
import { removeSheet } from "../records/remove.ts";
import { idOfSingle } from "../records/save.ts";
import { refOf } from "../records/select.ts";
import type { InputOf } from "../records/typed.ts";
import { save } from "../records/typed.ts";
import { saveSample } from "./samples.ts";
import type { TestSite } from "./site.ts";
import type { TestUser } from "./user.ts";

export interface CheckOptions<D extends Definition = Definition> {
  /** Saves what a valid record needs in a new company, and returns its values. By default, these are made up. */
  sample?(admin: TestUser): Awaitable<InputOf<D>>;
  /** The languages that it must be worded in. By default, those that its module has `messages` for. */
  readonly languages?: readonly string[];
}

/** A stored record to try things on. */
interface Subject {
  readonly admin: TestUser;
  readonly definition: Definition;
  readonly id: number;
}

const readPlain = async (context: Context, definition: Definition, id: number): Promise<PlainRecord> =>
  plainOf(await readSheet(context, definition, id), context.formats);

async function* structure({ admin, definition, id }: Subject): AsyncIterable<string> {
  const others =
    definition.kind === "single"
      ? []
      : [recordUrl(definition, "new"), recordUrl(definition, id), `${recordUrl(definition, id)}/print.pdf`];
  for (const path of [listUrl(definition), ...others]) {
    const { status } = await admin.fetch(path);
    if (status !== 200) yield `${path} answers ${status}. The log says why.`;
  }
  const before = await readPlain(admin.context, definition, id);
  const form = await admin.open(definition, { id });
  if (!(await form.save()))
    return yield `A record that is opened cannot be saved as it is: ${JSON.stringify(form.errors)}`;
  const after = await readPlain(admin.context, definition, id);
  for (const change of changesBetween(definition, before, after, admin.context.formats))
    yield `Saving it again changes "${pathOf(change.scope, change.name)}" from "${change.before}" to "${change.after}".`;
}

async function* rights({ admin, definition, id }: Subject): AsyncIterable<string> {
  const { name, access, transitions } = definition;
  if (access === "everyone") return;
  const calls = {
    view: (user: TestUser) => user.api("GET", `/${name}/${id}`),
    list: (user: TestUser) => user.fetch(listUrl(definition)),
    add: (user: TestUser) => user.api("POST", `/${name}`, {}),
    edit: (user: TestUser) => user.api("PUT", `/${name}/${id}`, { version: 1 }),
    delete: (user: TestUser) => user.api("DELETE", `/${name}/${id}`),
    export: (user: TestUser) => user.fetch(`${listUrl(definition)}/export/csv`),
    import: (user: TestUser) => user.fetch(`${listUrl(definition)}/import`),
    print: (user: TestUser) => user.fetch(`${recordUrl(definition, id)}/print.pdf`),
    ...Object.fromEntries(
      Object.keys(transitions).map((step) => [
        step,
        (user: TestUser) => user.api("POST", `/${name}/${id}/${step}`),
      ]),
    ),
  };
  const users = [
    { who: "without rights", user: await admin.colleague([]), allowed: [] as string[] },
    ...(access
      ? []
      : [
          {
            who: "who may only view",
            user: await admin.colleague([{ module: name }]),
            allowed: ["view", "list"],
          },
        ]),
  ];
  for (const { who, user, allowed } of users) {
    for (const [action, call] of Object.entries(calls)) {
      const [{ status }, wanted] = [await call(user), allowed.includes(action) ? 200 : 403];
      if (status !== wanted) yield `A user ${who} gets ${status} for "${action}", not ${wanted}.`;
    }
  }
}

function translations(
  application: Application,
  definition: Definition,
  { languages }: CheckOptions,
): string[] {
  const messages = application.moduleOf(definition.name)?.messages ?? {};
  const unworded = (languages ?? Object.keys(messages))
    .filter((language) => language !== "en")
    .flatMap((language) =>
      unwordedIn(application, definition, language).map(
        (phrase) => `"${phrase}" has no words in ${language}.`,
      ),
    );
  const prefix = `label.${definition.name}.`;
  const known = [
    ...everyField(definition).map(({ path }) => path),
    ...Object.keys(definition.layout.dialogs ?? {}),
  ];
  const stray = Object.values(messages)
    .flatMap(Object.keys)
    .filter((key) => key.startsWith(prefix) && !known.includes(key.slice(prefix.length)));
  return [...unworded, ...[...new Set(stray)].map((key) => `The message "${key}" is for no field.`)];
}

async function csvText(context: Context, definition: Definition, id: number): Promise<string> {
  return (
    await Array.fromAsync(csvOf(importLayout(context, definition, { ids: [id] }), context.formats))
  ).join("");
}

/** The same record is made in another company, which then has all that it looks up, and is replaced by the import. */
async function* roundTrip({ admin, definition, id }: Subject, twin: Subject): AsyncIterable<string> {
  const { context } = twin.admin;
  const exported = await csvText(admin.context, definition, id);
  await removeSheet(context, definition, twin.id);
  const causes = causesOf(
    context,
    await importFile(context, definition, Buffer.from(exported), { runId: crypto.randomUUID() }),
  );
  if (causes.length > 0) return yield* causes.map((cause) => `Its export does not import: ${cause}`);
  const [copy] = (await listSheets(context, definition, { sort: "-id", limit: 1 })).items;
  const again = await csvText(context, definition, copy?.stored?.id ?? 0);
  if (again !== exported) yield `Export and import change a record from\n${exported}to\n${again}`;
}

async function newSubject(
  site: TestSite,
  definition: Definition,
  { sample }: CheckOptions,
): Promise<Subject> {
  const admin = await site.newCompany();
  const { context } = admin;
  const single = definition.kind === "single" ? await idOfSingle(context, definition) : undefined;
  const id =
    single ??
    (sample
      ? (await save(context, definition, await sample(admin))).id
      : refOf(await saveSample(context, definition)).id);
  return { admin, definition, id };
}

export async function faultsOf(site: TestSite, given: Definition, options: CheckOptions): Promise<string[]> {
  const { application } = site.runtime;
  const definition = application.definitions.get(given.name);
  if (!definition) return [`Add "${given.name}" to a module's definitions.`];
  const faults = translations(application, definition, options);
  if (definition.kind === "form") return faults;
  try {
    const subject = await newSubject(site, definition, options);
    faults.push(...(await Array.fromAsync(structure(subject))), ...(await Array.fromAsync(rights(subject))));
    if (definition.kind !== "single")
      faults.push(
        ...(await Array.fromAsync(roundTrip(subject, await newSubject(site, definition, options)))),
      );
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    faults.push(
      `A sample record is refused, so give the check a "sample" that can be saved and deleted. ${withLocators(application.t, error.problems)}`,
    );
  }
  return faults;
}
