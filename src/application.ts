import { standardWidgets } from "../views/workspace/standard-widgets.tsx";
import { newCompany } from "./access/companies.ts";
import { passwordChange } from "./access/passwords.ts";
import { role } from "./access/roles.ts";
import { settings } from "./access/settings.ts";
import { moduleSwitch } from "./access/switches.ts";
import { user } from "./access/users.ts";
import { workingDateChange } from "./access/working-date.ts";
import { type Application, type ApplicationOptions, assemble, type Module } from "./app/application.ts";
import { checkModules } from "./app/check-modules.ts";
import { standardFieldTypes } from "./customise/field-types.ts";
import { attributeFormOf, newField } from "./customise/forms.ts";
import { importCheck, importing, massDeleting } from "./exchange/jobs.ts";
import { SetupError } from "./forms/definition/definition.ts";
import { frameworkCatalogues, LANGUAGES } from "./i18n/languages.ts";
import { language, rewording, wording } from "./i18n/wording.ts";
import { jobEnded } from "./jobs/jobs.ts";
import { workerService } from "./jobs/worker.ts";
import { printTemplate } from "./print/templates.ts";
import { alertChannel } from "./push/channels.ts";
import { closedPeriod } from "./records/closed-periods.ts";
import { comparingVersions } from "./records/comparing.ts";
import { numberPattern } from "./records/number-patterns.ts";
import { naming } from "./records/templates.ts";
import { shippedThemes } from "./themes/themes.ts";
import { standardTokens } from "./themes/tokens.ts";
import { namecard } from "./workspace/lookup-cards.ts";
import { standardProviders } from "./workspace/spotlight.ts";

/** The framework's own screens and parts, which every application has. */
const administration: Module = {
  name: "administration",
  label: "Administration",
  access: "admin",
  definitions: [
    ...[
      settings,
      user,
      role,
      numberPattern,
      closedPeriod,
      moduleSwitch,
      printTemplate,
      namecard,
      language,
      wording,
    ],
    ...[newCompany, passwordChange, workingDateChange, naming, rewording, newField],
  ],
  links: [{ label: "company.plural", href: "/companies", icon: "building" }],
  messages: frameworkCatalogues,
  widgets: standardWidgets,
  services: [workerService],
  spotlight: standardProviders,
  channels: [alertChannel],
  alerts: [jobEnded],
  themes: shippedThemes,
  tokenGroups: standardTokens,
  fieldTypes: standardFieldTypes,
  decorators: [comparingVersions],
  jobs: [importCheck, importing, massDeleting],
};

/** What `daybook.config.ts` exports. */
export function application(options: ApplicationOptions): Application {
  if (!Array.isArray(options?.modules))
    throw new SetupError("Write an application as application({ modules: [...] }).");
  checkModules(options, Object.keys({ ...LANGUAGES, ...options.languages }));
  const fieldTypes = [...options.modules, administration].flatMap(({ fieldTypes = [] }) => fieldTypes);
  const definitions = [...administration.definitions, ...fieldTypes.map(attributeFormOf)];
  return assemble({ ...options, modules: [...options.modules, { ...administration, definitions }] });
}
