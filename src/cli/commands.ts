import { addCompanyCommand, resetUserCommand } from "./accounts.ts";
import { backupCommand, restoreCommand } from "./backup.ts";
import { dev, test } from "./dev.ts";
import { exportCommand, importCommand } from "./exchange.ts";
import { newApplication } from "./new.ts";
import { serve, work } from "./serve.ts";

export interface Command {
  /** Lower-case words name the command; upper-case ones are its arguments, and `…` is any number of them. */
  readonly usage: string;
  readonly summary: string;
  /** What each does, by its flag and the value that it takes. With `…` it can be repeated. */
  readonly options?: Readonly<Record<string, string>>;
  run(args: string[], options: Readonly<Record<string, unknown>>): Promise<void>;
}

const asWhom = {
  "--company CODE": "the company, which must be given",
  "--user NAME": "act with this user's rights, not admin's",
};

export const commands: readonly Command[] = [
  {
    usage: "serve",
    summary: "Serve daybook.config.ts in the current folder, or else the shipped books",
    options: { "--workers N": "share the port among N processes" },
    run: serve,
  },
  { usage: "dev", summary: "Serve, and start again whenever a source file changes", run: dev },
  {
    usage: "new DIR",
    summary: "Make an application with a document, a route and a test",
    options: { "--no-install": "leave npm install for later" },
    run: newApplication,
  },
  {
    usage: "test [FILTER…]",
    summary: "Run the tests in the current folder, or those whose paths have a filter in them",
    run: test,
  },
  { usage: "work", summary: "Only run jobs. `serve` starts one of these by itself", run: work },
  {
    usage: "company add CODE",
    summary: "Add an empty company, which admin administers",
    run: addCompanyCommand,
  },
  {
    usage: "user reset NAME",
    summary: "Give a user a new password: DAYBOOK_PASSWORD, or else a generated one",
    run: resetUserCommand,
  },
  {
    usage: "import MODULE FILE",
    summary: "Import a CSV or xlsx file: all of it, or nothing",
    options: {
      ...asWhom,
      "--update": "change the records whose code or number is there already",
      "--renumber": "give documents new numbers",
      "--partial": "store the good documents even if others are refused",
      "--rejects FILE": "write the refused rows, with their causes",
      "--dry-run": "check, and store nothing",
      "--sheet NAME": "the sheet of a workbook",
      "--map HEADING=FIELD…": "read a column as this field; a blank field leaves it out",
      "--encoding NAME": "the code page of a text file",
      "--decimal MARK": "the decimal mark: . or ,",
      "--date-order ORDER": "DMY or MDY",
      "--era ERA": "of two-digit years: common or buddhist",
    },
    run: importCommand,
  },
  {
    usage: "export MODULE",
    summary: "Export in the layout that imports again",
    options: {
      ...asWhom,
      "--format FORMAT": "csv or xlsx",
      "--out FILE": "write here, not to standard output",
      "--search WORDS": "only the records that have these words",
    },
    run: exportCommand,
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
];
