import { t } from "elysia";
import type { Context } from "../forms/context.ts";
import type { Posted } from "../forms/protocol.ts";
import { MAX_LINES } from "../forms/protocol.ts";
import type { Sheet } from "../forms/sheet.ts";
import { sheetFromCarry } from "./carry.ts";
import { formNamed } from "./parameters.ts";
import type { Site } from "./site.tsx";

// The bodies that the script posts, as `forms/protocol.ts` describes them.

/** Enough for a paste of twenty columns into every line. */
const MAX_EDITS = 20 * MAX_LINES;

const texts = t.Record(t.String(), t.String());

const posted = {
  form: t.String({ pattern: "^[\\w-]{1,80}$" }),
  carry: t.String(),
  head: texts,
  lines: t.Array(t.Object({ key: t.String(), texts })),
};

export const postedBody = t.Object(posted);

export const presenceBody = t.Object({
  ...posted,
  work: t.Optional(t.Union([t.Literal("keep"), t.Literal("drop")])),
  lease: t.Optional(t.Union([t.Literal("renew"), t.Literal("release")])),
});

export const changeBody = t.Object({
  ...posted,
  edits: t.Array(t.Object({ field: t.String(), line: t.Optional(t.String()), text: t.String() }), {
    maxItems: MAX_EDITS,
  }),
});

export const actionBody = t.Object({
  ...posted,
  key: t.String(),
  selected: t.Optional(t.Array(t.String())),
  dialog: t.Optional(
    t.Object({
      name: t.String(),
      // Not `UnionEnum`, whose default makes Elysia copy the whole body.
      result: t.Union([t.Literal("ok"), t.Literal("cancel"), t.Literal("yes"), t.Literal("no")]),
      value: t.Optional(t.Unknown()),
    }),
  ),
});

/** The sheet that a form's request starts from. */
export function postedSheet(
  site: Site,
  context: Context,
  name: string,
  { carry }: Pick<Posted, "carry">,
): Sheet {
  const definition = formNamed(context, name);
  return sheetFromCarry(site.runtime, context, definition, carry);
}
