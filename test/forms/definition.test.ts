import { expect, test } from "bun:test";
import { application, autoNumber, date, document, lookup, money, record, text } from "daybook";
import { planOf } from "../../src/forms/definition/plan.ts";
import { invoice } from "../../src/modules/sales/invoice.ts";

const abc = record("abc", { fields: { a: money(), b: money(), c: money() }, lines: { x: money() } });
const unit = record("unit", { fields: { code: text(), name: text() } });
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
