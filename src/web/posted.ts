import { t } from "elysia";
import type { Input } from "../forms/entering.ts";
import type { Posted, Texts } from "../forms/protocol.ts";
import { refusal } from "../forms/refusal.ts";
import type { Inputs, Submission } from "../forms/submission.ts";
import type { Seen } from "../records/save.ts";
import { wholeNumber } from "./parameters.ts";

// The bodies that the script posts, as `Posted` and `PostedChange` describe them.

const texts = t.Record(t.String(), t.String());

const posted = {
  form: t.String({ pattern: "^[\\w-]{1,80}$" }),
  carry: texts,
  head: texts,
  lines: t.Array(t.Object({ key: t.String(), texts })),
};

export const actionBody = t.Object({ ...posted, key: t.String() });

export const changeBody = t.Object({
  ...posted,
  edits: t.Array(t.Object({ field: t.String(), line: t.Optional(t.String()), text: t.String() })),
});

export function seenIn({ carry }: Posted): Seen | undefined {
  if (carry.id === undefined) return undefined;
  const [id, version] = [wholeNumber(carry.id), wholeNumber(carry.version)];
  if (id === undefined || version === undefined) throw refusal(422, "request.invalid");
  return { id, version };
}

function inputsOf(texts: Texts): Inputs {
  return new Map(Object.entries(texts).map(([name, shown]): [string, Input] => [name, { shown }]));
}

export function submissionIn({ head, lines }: Posted): Submission {
  return { head: inputsOf(head), lines: lines.map(({ key, texts }) => ({ key, inputs: inputsOf(texts) })) };
}
