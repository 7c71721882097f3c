import {
  Button,
  checkbox,
  colour,
  date,
  Form,
  form,
  integer,
  money,
  month,
  multiSelect,
  Notice,
  open,
  password,
  percent,
  radios,
  rightText,
  select,
  text,
  textArea,
  time,
  toggle,
} from "daybook";
import type { Example } from "../example.ts";

const CITIES: Readonly<Record<string, string[]>> = {
  TH: ["Bangkok", "Chiang Mai"],
  TW: ["Taipei", "Tainan"],
};

const profile = form("profile", {
  fields: {
    name: text({ required: true, help: "As in the passport" }),
    secret: password({ minLength: 8 }),
    country: select({ TH: "Thailand", TW: "Taiwan" }, { default: "TH" }),
    city: select(({ country }) => CITIES[String(country)] ?? []),
    isCompany: toggle({ label: "Is a company" }),
    taxId: text({ label: "Tax ID" }),
    budget: money({ after: "a month", bareAffixes: true }),
    tint: colour({ default: "#3451b2" }),
    agrees: checkbox(),
    size: radios(["XS", "S", "M", "L", "XL"], { columns: 3, span: 2, default: "M" }),
    languages: multiSelect({ en: "English", th: "Thai", zh: "Chinese" }, { rowSpan: 2 }),
    notes: textArea({ span: 2 }),
    day: date(),
    period: month(),
    at: time(),
    share: percent(),
    guests: integer({ min: 1 }),
    locker: rightText({ disabled: true, default: "007" }),
  },
  layout: { columns: 3 },
})
  .with({
    fields: {
      name: { label: ({ isCompany }) => (isCompany ? "Company name" : "Name") },
      taxId: { required: ({ isCompany }) => isCompany, readOnly: ({ isCompany }) => !isCompany },
      budget: { before: ({ country }) => (country === "TW" ? "NT$" : "฿") },
      guests: { hidden: ({ isCompany }) => isCompany },
    },
  })
  .on("submit", ({ values: { name, secret, city, taxId, size, languages, tint }, reply }) => {
    const told = [name, `${secret.length} letters`, city, taxId, size, languages.join("+"), tint];
    reply.show(<Notice tone="success">{told.join(" | ")}</Notice>);
  });

export const fields: Example = {
  id: "fields",
  title: "Fields",
  definitions: [profile],
  view: async (context) => (
    <>
      <Form of={await open(context, profile)} />
      <div class="row">
        <Button id="profile-submit" variant="primary" keys="Ctrl+S" form="profile" submit>
          Submit
        </Button>
      </div>
    </>
  ),
};
