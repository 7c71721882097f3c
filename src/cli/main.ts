#!/usr/bin/env -S bun --jsx-import-source=preact
import { type ParseArgsOptionsConfig, parseArgs } from "node:util";
import { addCompany } from "../access/companies.ts";
import { normalUser } from "../access/members.ts";
import { generatePassword, setPassword } from "../access/passwords.ts";
import { SetupError } from "../forms/definition/definition.ts";
import { backupCommand, restoreCommand } from "./backup.ts";
import { withRuntime } from "./environment.ts";
import { exportCommand, importCommand } from "./exchange.ts";
import { serve, work } from "./serve.ts";

interface Command {
  /** Lower-case words name the command; upper-case ones are its arguments. */
  readonly usage: string;
  readonly summary: string;
  readonly options?: ParseArgsOptionsConfig;
  run(args: string[], options: Readonly<Record<string, unknown>>): Promise<void>;
}

function taking(type: "string" | "boolean", names: string): ParseArgsOptionsConfig {
  return Object.fromEntries(names.split(" ").map((name) => [name, { type }]));
}

const commands: readonly Command[] = [
  {
    usage: "serve [--workers N]",
    summary: "Serve the application in the current folder, with N processes",
    options: taking("string", "workers"),
    run: serve,
  },
  {
    usage: "backup FILE",
    summary: "Write the embedded database, with its files, to one file",
    run: backupCommand,
  },
  {
    usage: "restore FILE",
    summary: "Unpack a backup into DAYBOOK_DATA, which must have no database",
    run: restoreCommand,
  },
  { usage: "work", summary: "Only run jobs. `serve` starts one of these by itself", run: work },
  {
    usage: "company add CODE",
    summary: "Add an empty company, which admin administers",
    run: ([code = ""]) =>
      withRuntime(console.error, async (runtime) => {
        console.log(`Added company ${(await addCompany(runtime, code)).company.code}.`);
      }),
  },
  {
    usage: "import MODULE FILE --company CODE",
    summary: `Import a CSV or xlsx file: all of it, or nothing
      --update, --renumber, --partial, --rejects FILE, --dry-run, --user NAME, --sheet NAME, --map HEADING=FIELD,
      --encoding NAME, --decimal . or ,  --date-order DMY or MDY, --era common or buddhist`,
    options: {
      ...taking("string", "company user sheet encoding decimal date-order era rejects"),
      ...taking("boolean", "update renumber partial dry-run"),
      map: { type: "string", multiple: true },
    },
    run: importCommand,
  },
  {
    usage: "export MODULE --company CODE",
    summary:
      "Export in the layout that imports again\n      --format csv or xlsx, --out FILE, --search WORDS, --user NAME",
    options: taking("string", "company user format out search"),
    run: exportCommand,
  },
  {
    usage: "user reset NAME",
    summary: "Give a user a new password: DAYBOOK_PASSWORD, or else a generated one",
    run: ([name = ""]) =>
      withRuntime(console.error, async ({ db }) => {
        const user = await db
          .selectFrom("daybook_user")
          .select("id")
          .where("name", "=", normalUser(name))
          .executeTakeFirst();
        if (!user) throw new SetupError(`There is no user "${name}".`);
        const password = process.env.DAYBOOK_PASSWORD || generatePassword();
        await setPassword(db, user.id, password);
        console.log(
          `The password of ${name} is now ${process.env.DAYBOOK_PASSWORD ? "as in DAYBOOK_PASSWORD" : password}`,
        );
      }),
  },
];

function help(shown: readonly Command[]): string {
  const lines = shown.map(({ usage, summary }) => `  daybook ${usage}\n      ${summary}`);
  const settings = "PORT, HOST, DATABASE_URL, DAYBOOK_DATA, DAYBOOK_ADMIN_PASSWORD";
  return `Usage:\n${lines.join("\n")}\n\nSettings, from the environment or .env: ${settings}`;
}

async function main(argv: string[]): Promise<void> {
  const wordsOf = ({ usage }: Command): string[] => usage.split(" ").filter((word) => /^[a-z]+$/.test(word));
  const command = commands.find((candidate) =>
    wordsOf(candidate).every((word, index) => argv[index] === word),
  );
  if (argv.length === 0 || argv.includes("--help")) return console.log(help(command ? [command] : commands));
  if (!command) throw new SetupError(`There is no command "${argv.join(" ")}".\n${help(commands)}`);

  const wanted = command.usage.split(/ \[?--/)[0]?.match(/\b[A-Z]+\b/g)?.length ?? 0;
  const args = argv.slice(wordsOf(command).length);
  const { positionals, values } = parseArgs({ args, options: command.options, allowPositionals: true });
  if (positionals.length !== wanted) throw new SetupError(help([command]));
  await command.run(positionals, values);
}

try {
  await main(process.argv.slice(2));
} catch (error) {
  const isExplained = error instanceof SetupError || String(Object(error).code).startsWith("ERR_PARSE_ARGS");
  console.error(isExplained ? (error as Error).message : error);
  // At once: a supervised process would otherwise wait for ever, and never be started again.
  process.exit(1);
}
