import type { Migration } from "kysely/migration";
import * as access from "./001-access.ts";
import * as records from "./002-records.ts";
import * as formKit from "./003-form-kit.ts";
import * as documents from "./004-documents.ts";
import * as workspace from "./005-workspace.ts";
import * as imports from "./006-imports.ts";
import * as customisations from "./007-customisations.ts";
import * as moduleMigrations from "./008-module-migrations.ts";

/** The framework's own tables. Those of definitions follow from the definitions. */
export const migrations: Record<string, Migration> = {
  "001-access": access,
  "002-records": records,
  "003-form-kit": formKit,
  "004-documents": documents,
  "005-workspace": workspace,
  "006-imports": imports,
  "007-customisations": customisations,
  "008-module-migrations": moduleMigrations,
};
