import { expect, test } from "bun:test";
import { Validator } from "@seriousme/openapi-schema-validator";
import Ajv from "ajv/dist/2020";
import { customise } from "../../src/customise/store.ts";
import { newShop, SALE } from "../support/site.ts";

const describedTo = async (user) => (await user.api("GET", "/openapi.json")).body;

test("the description is valid OpenAPI, and requests and answers fit its schemas", async () => {
  const shop = await newShop();
  const description = await describedTo(shop);
  expect(await new Validator().validate(structuredClone(description))).toEqual({ valid: true });
  const ajv = new Ajv({ strict: false, validateFormats: false }).addSchema(description, "api");
  const faults = (name, value) =>
    ajv.validate(`api#/components/schemas/${name}`, value) ? "" : ajv.errorsText();

  expect(faults("invoice.new", SALE)).toBe("");
  expect(faults("invoice.new", { lines: SALE.lines })).toContain("customer");
  expect(faults("invoice.new", { ...SALE, lines: [{ product: "B200", qty: "two" }] })).toContain("pattern");
  const { body: saved } = await shop.api("POST", "/invoice", SALE);
  expect([faults("invoice", saved), faults("invoice.change", saved)]).toEqual(["", ""]);
  expect(Object.keys(description.components.schemas.invoice.properties)).toEqual(
    expect.arrayContaining(Object.keys(saved)),
  );
  expect(faults("daybook.errors", (await shop.api("POST", "/invoice", {})).body)).toBe("");
  for (const { name } of shop.context.application.stored) {
    for (const item of (await shop.api("GET", `/${name}`)).body.items)
      expect([name, faults(`${name}.head`, item)]).toEqual([name, ""]);
  }
  expect(
    Object.keys(description.paths)
      .filter((path) => path.startsWith("/api/invoice/{id}/"))
      .map((path) => path.split("/").at(-1)),
  ).toEqual(["post", "cancel", "amend", "rename", "issue"]);
});

test("it has the company's own fields, and only what the user may see and do", async () => {
  const shop = await newShop();
  await customise(shop.context, "customer", () => ({ added: [{ path: "since", type: "date" }] }));
  const { paths, components } = await describedTo(
    await shop.colleague([{ module: "customer", hiddenFields: ["taxId"] }]),
  );
  expect(Object.keys(paths)).toEqual(["/api/login", "/api/customer", "/api/customer/{id}"]);
  expect(Object.keys(paths["/api/customer"])).toEqual(["get"]);
  expect(Object.keys(components.schemas.customer.properties)).toEqual([
    "id",
    "version",
    "code",
    "name",
    "address",
    "since",
  ]);
});
