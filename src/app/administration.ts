import { newCompany } from "../access/companies.ts";
import { passwordChange } from "../access/passwords.ts";
import { role } from "../access/roles.ts";
import { settings } from "../access/settings.ts";
import { moduleSwitch } from "../access/switches.ts";
import { user } from "../access/users.ts";
import { workingDateChange } from "../access/working-date.ts";
import { closedPeriod } from "../records/closed-periods.ts";
import { numberPattern } from "../records/number-patterns.ts";
import { naming } from "../records/templates.ts";
import type { Module } from "./application.ts";

/** The framework's own screens and forms, which every application has. */
export const administration: Module = {
  name: "administration",
  label: "Administration",
  access: "admin",
  definitions: [
    settings,
    user,
    role,
    numberPattern,
    closedPeriod,
    moduleSwitch,
    newCompany,
    passwordChange,
    workingDateChange,
    naming,
  ],
  links: [{ label: "company.plural", href: "/companies", icon: "building" }],
};
