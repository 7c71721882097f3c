import { expect, test } from "bun:test";
import { application, autoNumber, date, document, lookup, money, record, select, text } from "daybook";
import { planOf } from "../../src/forms/definition/plan.ts";
import { invoice } from "../../src/modules/sales/invoice.ts";

const abc = record("abc", { fields: { a: money(), b: money(), c: money() }, lines: { x: money() } });
const unit = record("unit", { fields: { code: text(), name: text() } });
const appOf = (module) => application({ modules: [{ name: "m", label: "M", definitions: [], ...module }] });
const nothing = () => ({});

test.each([
  [
    "a cycle",
    () => abc.calc(["a"], ["b"], nothing).calc(["b"], ["c"], nothing).calc(["c"], ["a"], nothing),
    /cycle, (\w → ){3}\w/,
  ],
  [
    "a cycle through the lines",
    () => abc.calc(["lines.x"], ["a"], nothing).lineCalc(["head.a"], ["x"], nothing),
    /cycle/,
  ],
  ["an unknown input", () => abc.calc(["z"], ["a"], nothing), /no field "z". Use one of: a, b, c/],
  ["a reserved name", () => record("r", { fields: { version: text() } }), /rename the field "version"/],
  [
    "a default of the wrong type",
    () => record("r", { fields: { day: date({ default: "soon" }) } }),
    /no date/,
  ],
  ["a pattern without a counter", () => document("d", { fields: { n: autoNumber("X{yy}") } }), /one counter/],
  ["a lookup of something without a key", () => record("r", { fields: { to: lookup(abc) } }), /has no key/],
  [
    "a fill of the wrong type",
    () => record("r", { fields: { to: lookup(unit, { fill: { cost: "name" } }), cost: money() } }),
    /fills the money "cost" from the text "name"/,
  ],
  [
    "a lookup whose module is missing",
    () => application({ modules: [{ name: "m", label: "M", definitions: [invoice] }] }),
    /Add the module that defines it/,
  ],
  [
    "a misspelt option",
    () => record("r", { fields: { a: text({ requird: true }) } }),
    /field "a" has no option "requird". The nearest is "required"/,
  ],
  ["a misspelt override", () => abc.with({ fields: { a: { readonly: true } } }), /nearest is "readOnly"/],
  [
    "a misspelt part",
    () => record("r", { fields: {}, line: {} }),
    /no option "line". The nearest is "lines"/,
  ],
  [
    "a misspelt layout",
    () => record("r", { fields: {}, layout: { total: [] } }),
    /its layout has no option "total"/,
  ],
  ["no fields", () => record("r", {}), /Give "r" its "fields"/],
  ["a maker that is not called", () => record("r", { fields: { code: text } }), /Call its maker/],
  ["a lookup of nothing", () => lookup(undefined), /do not import each other/],
  [
    "a default that is no choice",
    () => record("r", { fields: { a: select(["x"], { default: "y" }) } }),
    /none of its choices/,
  ],
  ["a calculation without results", () => abc.calc(["a"], nothing), /write a calculation as/],
  ["an unknown event", () => abc.on("change", nothing), /no event "change". The nearest is "changed"/],
  ["five columns", () => abc.with({ layout: { columns: 5 } }), /1, 2, 3, 4 or 6/],
  [
    "a record with transitions",
    () => abc.with({ transitions: { go: { from: ["saved"], to: "gone" } } }),
    /with document\(\)/,
  ],
  [
    "a transition from a text",
    () => document("d", { fields: {}, transitions: { go: { from: "saved", to: "gone" } } }),
    /write the transition "go"/,
  ],
  ["keys that no press would match", () => abc.with({ keys: "alt+p" }), /like "Alt\+P"/],
  ["keys that the screen uses", () => abc.with({ keys: "Ctrl+S" }), /uses Ctrl\+S already/],
  [
    "a fill into a maker that is not called",
    () => record("r", { fields: { to: lookup(unit, { fill: { name: "name" } }), name: text } }),
    /Call its maker/,
  ],
  [
    "a widget wider than the screen",
    () => appOf({ widgets: [{ name: "w", size: { width: 40, height: 1 } }] }),
    /width: 2 to 12/,
  ],
  ["a name too long for a table", () => record(`a${"Bc".repeat(22)}`, { fields: {} }), /shorten the name/],
  [
    "an unknown icon",
    () => appOf({ definitions: [unit.with({ icon: "trucks" })] }),
    /no icon "trucks".*nearest is "truck"/,
  ],
  [
    "a definition in a module's place",
    () => application({ modules: [unit] }),
    /Entry 1 of "modules" is no module/,
  ],
  ["a misspelt part of a module", () => appOf({ widget: [] }), /nearest is "widgets"/],
  [
    "messages in an unknown language",
    () => appOf({ messages: { de: {} } }),
    /Add that to the application's "languages"/,
  ],
  ["an asset that is not there", () => appOf({ assets: ["own.css"] }), /absolute path/],
  ["themes outside a module", () => application({ modules: [], themes: [] }), /go in a module/],
  [
    "two uses of one table",
    () => appOf({ definitions: [abc, record("abcLine", { fields: {} })] }),
    /both need the table abc_line/,
  ],
])("%s stops the start", (_, declare, message) => {
  expect(declare).toThrow(message);
});

test("a definition is frozen, and overriding it makes another", () => {
  const strict = invoice.with({ fields: { reference: { required: true } } });
  expect([strict.fields.reference.required, invoice.fields.reference.required]).toEqual([true, undefined]);
  expect(() => Object.assign(invoice.fields.reference, { required: true })).toThrow(TypeError);
});

test("a change posts the inputs of what it sets off, and nothing else", () => {
  const plan = planOf(invoice);
  expect(plan["lines.qty"]).toEqual({
    head: ["pricesIncludeVat"],
    line: ["qty", "price", "discount"],
    everyLine: ["amount", "vatRate", "whtRate"],
  });
  expect(plan.customer).toEqual({ head: ["customer"], line: [], everyLine: [] });
  expect(plan.reference).toBeUndefined();
});
