import { en } from "../../i18n/locales/en.ts";
import { translator } from "../../i18n/translate.ts";
import { orderedCalcs } from "./calc-order.ts";
import {
  type Definition,
  everyField,
  getField,
  hasLines,
  type Scope,
  SetupError,
  splitPath,
} from "./definition.ts";
import type { Field } from "./field.ts";
import {
  DEFINITION_OPTIONS,
  FIELD_OPTIONS,
  LAYOUT_OPTIONS,
  LIST_OPTIONS,
  strayIn,
  TRANSITION_OPTIONS,
} from "./known-options.ts";
import { ACTIONS, statesOf } from "./life-cycle.ts";
import { patternProblem } from "./number-pattern.ts";
import { adviceOnKeys } from "./shortcuts.ts";

const NAME = /^[a-z][a-zA-Z0-9]{0,49}$/;

/** In snake case, and with `_line` or `_id` after it, a name must fit PostgreSQL's 63 bytes. */
const isTooLong = (name: string): boolean => name.replace(/[A-Z]/g, "__").length > 58;
const RESERVED: Readonly<Record<Scope, readonly string[]>> = {
  head: [
    "id",
    "version",
    "state",
    "lines",
    "company",
    "companyId",
    "amends",
    "amendsId",
    "unfinished",
    "custom",
    "createdAt",
    "updatedAt",
  ],
  lines: ["key", "custom", "head", "position", "parent", "parentId", "company", "companyId"],
};

/** Whether an admin can give a field this name. Those of `Object`, such as `constructor`, would confuse plain records. */
export function isFreeName(scope: Scope, name: string): boolean {
  return NAME.test(name) && !RESERVED[scope].includes(name) && !(name in {}) && !/^(lines|head)$/.test(name);
}

type Fail = (advice: string) => never;

/** Finds at start-up what the compiler cannot, and says what to change. */
export function checkDefinition(definition: Definition): void {
  const fail: Fail = (advice) => {
    throw new SetupError(`In "${definition.name}": ${advice}`);
  };
  if (!NAME.test(definition.name)) fail("name it in camel case, with at most 50 letters and digits.");

  const long = [definition.name, ...Object.keys(definition.fields), ...Object.keys(definition.lines)].find(
    isTooLong,
  );
  if (long && definition.kind !== "form") fail(`shorten the name "${long}".`);
  checkOptions(definition, fail);
  const unmade = everyField(definition).find(({ field }) => !field?.type);
  if (unmade)
    fail(`"${unmade.path}" is no field. Call its maker, as in text() or money({ required: true }).`);
  for (const { scope, name, field } of everyField(definition)) {
    if (!NAME.test(name)) fail(`name the field "${name}" in camel case.`);
    if (RESERVED[scope].includes(name)) fail(`rename the field "${name}"; Daybook uses that name itself.`);
    checkField(definition, scope, field, (advice) => fail(`the field "${name}" ${advice}`));
  }
  const { layout, list, key, title } = definition;
  const mentioned = [
    key,
    title,
    definition.date,
    Object.values(layout.dialogs ?? {}).flatMap(({ fields }) => fields),
    list.sort?.replace(/^-/, ""),
    list.columns,
    list.search,
    list.pane,
    layout.head,
    layout.foot,
    layout.totals,
    definition.card?.fields,
  ];
  for (const name of mentioned.flat()) if (name !== undefined) getField(definition, "head", name);
  for (const calc of definition.calcs) {
    for (const path of calc.inputs) getField(definition, ...splitPath(path));
    for (const name of calc.results) getField(definition, calc.scope, name);
  }
  for (const { handlers } of definition.listeners) {
    for (const path of handlers.watch ?? []) getField(definition, ...splitPath(path));
  }
  for (const [name, { from }] of Object.entries(definition.transitions)) {
    if ([...ACTIONS, "submit", "upload"].includes(name))
      fail(`rename the transition "${name}"; Daybook uses that name itself.`);
    const unknown = from.find((state) => state === "draft" || !statesOf(definition).includes(state));
    if (unknown)
      fail(`"${name}" starts from "${unknown}". Use "saved", or a state that another transition leads to.`);
  }
  orderedCalcs(definition);
}

/** The names of options, and the values of those that have few. */
function checkOptions(definition: Definition, fail: Fail): void {
  const { layout, list, transitions, kind, access, keys } = definition;
  const parts: [what: string, given: object, known: readonly string[]][] = [
    ["it", definition, DEFINITION_OPTIONS],
    ["its layout", layout, LAYOUT_OPTIONS],
    ["its list", list, LIST_OPTIONS],
    ...Object.entries(transitions).map(([name, given]): (typeof parts)[number] => [
      `the transition "${name}"`,
      given,
      TRANSITION_OPTIONS,
    ]),
  ];
  for (const [what, given, known] of parts) {
    const stray = strayIn(given, known);
    if (stray) fail(`${what} ${stray}`);
  }
  if (![undefined, 1, 2, 3, 4, 6].includes(layout.columns)) fail("lay it out in 1, 2, 3, 4 or 6 columns.");
  if (![undefined, "admin", "everyone"].includes(access))
    fail('set "access" to "admin" or "everyone", or leave it to roles.');
  if (definition.minLines > 0 && !hasLines(definition)) fail('it has "minLines", so give it "lines".');
  if (kind !== "document" && Object.keys(transitions).length > 0)
    fail("only a document has transitions. Declare it with document().");
  for (const [name, { from, to, right }] of Object.entries(transitions)) {
    if (!Array.isArray(from) || !to)
      fail(`write the transition "${name}" as { from: ["saved"], to: "STATE" }.`);
    if (![undefined, "post", "edit"].includes(right))
      fail(`give the transition "${name}" the right "post" or "edit".`);
  }
  const dialogs = Object.values(layout.dialogs ?? {});
  for (const own of [{ keys }, ...Object.values(transitions), ...dialogs]) {
    const advice = own.keys && adviceOnKeys(own.keys);
    if (advice) fail(advice);
  }
}

function checkField(definition: Definition, scope: Scope, field: Field, fail: Fail): void {
  const stray = strayIn(field, FIELD_OPTIONS);
  if (stray) fail(stray);
  const { lookup, numbering, type } = field;
  if (
    Array.isArray(field.choices) &&
    type.name === "text" &&
    typeof field.default === "string" &&
    !field.choices.some(({ value }) => value === field.default)
  )
    fail(`has the default "${field.default}", which is none of its choices.`);
  if (numbering?.per && !getField(definition, "head", numbering.per).lookup)
    fail(`is numbered per "${numbering.per}", which is no lookup.`);
  for (const plain of [field.min, field.max, field.default]) {
    if (plain === undefined || typeof plain === "function" || lookup) continue;
    if (type.decode(plain).problem)
      fail(`has ${JSON.stringify(plain)} as an option, which is no ${type.name}.`);
  }
  if (field.column !== undefined && !/^[a-z_][a-z0-9_]{0,50}$/.test(field.column)) {
    fail("needs a column name of lower-case letters, digits and underscores.");
  }
  if (scope === "lines" && (field.unique || numbering))
    fail("is in the lines, which cannot be unique or numbered.");
  if (scope === "head" && lookup?.multiple) fail("adds a line for each pick, so it belongs in the lines.");
  if (scope === "lines" && (field.files || field.control === "radios")) {
    if (!field.expanded) fail('does not fit in a table. Give it "expanded: true".');
  }
  if (lookup) {
    if (!lookup.target.key)
      fail(`looks up "${lookup.target.name}", which has no key. Give that a "code" field.`);
    for (const [name, source = ""] of Object.entries(lookup.fill)) {
      const [from, to] = [
        getField(lookup.target, "head", source).type,
        getField(definition, scope, name).type,
      ];
      if (from.column !== to.column || to.name === "file")
        fail(
          `fills the ${to.name} "${name}" from the ${from.name} "${source}". Give them the same type, or use a calculation.`,
        );
    }
  }
  if (numbering) {
    const problem = patternProblem(
      numbering.pattern,
      Object.keys(definition.fields).filter((name) => !definition.fields[name]?.numbering),
    );
    if (problem) fail(`has a bad pattern. ${translator(en)(problem.code, problem.params)}`);
    if (numbering.mayWait && (!numbering.date || numbering.date === definition.date))
      fail('may wait, so give it a "date" field of its own.');
    if (numbering.date && getField(definition, "head", numbering.date).type.name !== "date") {
      fail(`takes its period from "${numbering.date}", which is no date.`);
    }
  }
}
