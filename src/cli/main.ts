import { type ParseArgsOptionsConfig, parseArgs } from "node:util";
import { version } from "../../package.json";
import { checkSettings } from "../app/environment.ts";
import { SetupError } from "../forms/definition/definition.ts";
import { nearest } from "../forms/definition/nearest.ts";
import { type Command, commands } from "./commands.ts";

const SETTINGS = {
  "PORT, HOST": "where to listen: 3000 and 127.0.0.1",
  DATABASE_URL: "a PostgreSQL database. Unset: the embedded one",
  DAYBOOK_DATA: "the embedded database's folder: .daybook",
  DAYBOOK_ADMIN_PASSWORD: "admin's password, on the first start. Unset: one is generated",
};

const wordsOf = ({ usage }: Command): string[] => usage.split(" ").filter((word) => /^[a-z]+$/.test(word));

function table(rows: Readonly<Record<string, string>>): string {
  return Object.entries(rows)
    .map(([name, text]) => `  ${name.padEnd(24)}${text}`)
    .join("\n");
}

function helpFor({ usage, summary, options }: Command): string {
  return `Usage: daybook ${usage}${options ? " [OPTIONS]" : ""}\n\n${summary}.${options ? `\n\n${table(options)}` : ""}`;
}

function help(): string {
  return [
    `Usage: daybook COMMAND [--help]\n\n${table(Object.fromEntries(commands.map(({ usage, summary }) => [usage, summary])))}`,
    `Settings, from the environment or .env:\n\n${table(SETTINGS)}`,
  ].join("\n\n");
}

function parse(command: Command, args: string[]): Parameters<Command["run"]> {
  const options: ParseArgsOptionsConfig = Object.fromEntries(
    Object.keys(command.options ?? {}).map((option) => {
      const [flag = "", value] = option.split(" ");
      return [flag.slice(2), { type: value ? "string" : "boolean", multiple: option.endsWith("…") }];
    }),
  );
  const misused = (how: string): SetupError => new SetupError(`${how}\n\n${helpFor(command)}`);
  const unknown = args.find(
    (arg) => arg.startsWith("--") && !Object.hasOwn(options, arg.slice(2).replace(/=.*/s, "")),
  );
  if (unknown) throw misused(`There is no option ${unknown}.`);
  const { positionals, values } = parseArgs({ args, options, allowPositionals: true });
  const wanted = command.usage.split(" ").slice(wordsOf(command).length);
  if (!command.usage.includes("…") && positionals.length !== wanted.length)
    throw misused(wanted.length > 0 ? `Give ${wanted.join(" and ")}.` : `Leave out "${positionals[0]}".`);
  return [positionals, values];
}

async function main(argv: string[]): Promise<void> {
  if (argv[0] === "--version") return console.log(version);
  const args = argv.filter((arg, index) => arg !== "--help" && arg !== "-h" && (arg !== "help" || index > 0));
  const command = commands.find((candidate) => wordsOf(candidate)[0] === args[0]);
  if (args.length === 0) return console.log(help());
  if (!command) {
    const meant = nearest(
      args[0] ?? "",
      commands.map((other) => wordsOf(other).join(" ")),
    );
    throw new SetupError(`There is no command "${args[0]}". The nearest is "${meant}".\n\n${help()}`);
  }
  if (args.length < argv.length) return console.log(helpFor(command));
  if (wordsOf(command).some((word, index) => args[index] !== word)) throw new SetupError(helpFor(command));
  checkSettings();
  await command.run(...parse(command, args.slice(wordsOf(command).length)));
}

try {
  await main(process.argv.slice(2));
} catch (error) {
  const isExplained = error instanceof SetupError || String(Object(error).code).startsWith("ERR_PARSE_ARGS");
  console.error(isExplained ? (error as Error).message : error);
  // At once: a supervised process would otherwise wait for ever, and never be started again.
  process.exit(1);
}
