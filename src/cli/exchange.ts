import { once } from "node:events";
import { createWriteStream, existsSync } from "node:fs";
import { finished } from "node:stream/promises";
import { ADMIN } from "../access/companies.ts";
import { actAs } from "../access/members.ts";
import { importFile, rejectsOf } from "../exchange/import.ts";
import { causesOf, countsOf } from "../exchange/jobs.ts";
import { importOptionsIn } from "../exchange/options.ts";
import { csvOf } from "../exchange/writing/csv.ts";
import { importLayout } from "../exchange/writing/sheets.ts";
import { workbook } from "../exchange/writing/xlsx.ts";
import type { Context } from "../forms/context.ts";
import { type Definition, SetupError } from "../forms/definition/definition.ts";
import { withRuntime } from "./with-runtime.ts";

type Options = Readonly<Record<string, unknown>>;

function inCompany(
  name: string,
  { company, user }: Options,
  work: (context: Context, definition: Definition) => Promise<void>,
): Promise<void> {
  if (!company) throw new SetupError("Say which company, with --company CODE.");
  return withRuntime(console.error, async (runtime) => {
    const { stored } = runtime.application;
    const definition = stored.find((definition) => definition.name === name);
    if (!definition)
      throw new SetupError(
        `There is no module "${name}". Use one of: ${stored.map(({ name }) => name).join(", ")}.`,
      );
    await work(await actAs(runtime, String(company), String(user ?? ADMIN)), definition);
  });
}

export function importCommand([name = "", path = ""]: string[], options: Options): Promise<void> {
  if (!existsSync(path)) throw new SetupError(`There is no file ${path}.`);
  return inCompany(name, options, async (context, definition) => {
    const { t } = context;
    const pairs = ((options.map ?? []) as string[]).map((pair) => [
      pair.slice(0, pair.lastIndexOf("=")),
      pair.slice(pair.lastIndexOf("=") + 1),
    ]);
    const run = {
      ...importOptionsIn({ ...options, dateOrder: options["date-order"] }),
      mapping: Object.fromEntries(pairs),
      isDryRun: !!options["dry-run"],
      runId: crypto.randomUUID(),
    };
    const imported = await importFile(context, definition, await Bun.file(path).bytes(), run);
    const causes = causesOf(context, imported);
    for (const line of [...imported.plan.warnings.map(({ code, params }) => t(code, params)), ...causes])
      console.error(line);
    if (options.rejects && imported.tally.refused.length > 0)
      await Bun.write(String(options.rejects), rejectsOf(context, imported));
    const summary = t(
      run.isDryRun ? "import.dryRun" : imported.isStored ? "import.counts" : "import.nothing",
      countsOf(imported),
    );
    if (causes.length === 0) console.log(summary);
    else if (!imported.plan.obstacle) console.error(summary);
    process.exitCode = causes.length > 0 ? 1 : 0;
  });
}

export function exportCommand([name = ""]: string[], options: Options): Promise<void> {
  const out = options.out === undefined ? undefined : String(options.out);
  const format = options.format ?? (out?.endsWith(".xlsx") ? "xlsx" : "csv");
  if (format !== "csv" && format !== "xlsx") throw new SetupError("Use --format csv or --format xlsx.");
  if (format === "xlsx" && !out)
    throw new SetupError("A workbook is no text. Name its file with --out FILE.");
  return inCompany(name, options, async (context, definition) => {
    const sheet = importLayout(context, definition, {
      q: options.search as string | undefined,
      sort: definition.kind === "document" ? "id" : undefined,
    });
    const sink: NodeJS.WritableStream = out ? createWriteStream(out) : process.stdout;
    const failure = once(sink, "error").then(([error]) => {
      // A reader such as `head` may have seen enough.
      if (error.code !== "EPIPE") throw new SetupError(`Cannot write ${out}: ${error.message}`);
    });
    const writing = (async () => {
      for await (const chunk of format === "csv"
        ? csvOf(sheet, context.formats)
        : workbook(context, [sheet])) {
        await new Promise((written) => sink.write(chunk, written));
      }
      if (out) await finished(sink.end());
    })();
    await Promise.race([
      failure,
      writing.catch((error) => (error.syscall ? failure : Promise.reject(error))),
    ]);
  });
}
