import { existsSync } from "node:fs";
import { resolve } from "node:path";
import { ADMIN, bootstrap, DEMO } from "../access/companies.ts";
import type { Application } from "../app/application.ts";
import { databaseLocation } from "../app/environment.ts";
import { openRuntime, type Runtime } from "../app/runtime.ts";
import { SetupError } from "../forms/definition/definition.ts";
import { Refusal } from "../forms/refusal.ts";
import { withLocators } from "../i18n/translate.ts";

const CONFIG_FILE = "daybook.config.ts";

/** The application in the current folder, or else the shipped books. */
async function loadApplication(): Promise<Application> {
  if (!existsSync(CONFIG_FILE)) return (await import("../modules/books.ts")).books;
  const { default: application } = await import(resolve(CONFIG_FILE));
  if (application?.definitions instanceof Map) return application;
  throw new SetupError(`${CONFIG_FILE} must end in: export default application({ modules: [...] })`);
}

/** Opens the database that the settings name, runs a command on it, and lets go of it again. */
export async function withRuntime(
  announce: (text: string) => void,
  command: (runtime: Runtime) => Promise<void>,
): Promise<void> {
  const chosen = process.env.DAYBOOK_ADMIN_PASSWORD;
  const runtime = await openRuntime(await loadApplication(), databaseLocation());
  try {
    const password = await bootstrap(runtime, chosen);
    if (password) {
      const shown = chosen ? "as in DAYBOOK_ADMIN_PASSWORD" : password;
      announce(`Sign in with\n  Company:   ${DEMO}\n  User name: ${ADMIN}\n  Password:  ${shown}`);
      if (!chosen) announce("Keep the password: it is shown only this once.\n");
    }
    await command(runtime);
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    throw new SetupError(withLocators(runtime.application.t, error.problems));
  } finally {
    await runtime.close();
  }
}
