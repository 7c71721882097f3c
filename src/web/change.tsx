import { Patches } from "../../views/form/patches.tsx";
import { authorize } from "../access/rights.ts";
import { replay } from "../forms/change.ts";
import { isDynamic } from "../forms/field-state.ts";
import { blankSheet, ENTERED, type Row } from "../forms/sheet.ts";
import { enteringOf } from "../records/read.ts";
import { pages } from "./pages.ts";
import { definitionNamed } from "./parameters.ts";
import { changeBody, seenIn } from "./posted.ts";
import type { Site } from "./site.tsx";

function hasChanges(row: Row): boolean {
  return [...row.cells.values()].some((cell) => cell.changedAt >= ENTERED);
}

/** Search-fill and instacalc: takes the edits that a form has queued, and answers with the cells they change. */
export function changeRoutes(site: Site) {
  return pages(site).post(
    "/f/:form/change",
    async ({ context, params, body }) => {
      const definition = definitionNamed(site, params.form);
      authorize(context, definition, "view");
      const sheet = { ...blankSheet(definition), stored: seenIn(body) };
      await replay(enteringOf(context, sheet), body);
      return (
        <Patches
          id={body.form}
          sheet={sheet}
          hasNewContent={(_, cell) => Math.max(cell.typedAt, cell.changedAt) >= ENTERED}
          hasNewState={(row, cell) => isDynamic(cell.field) && (hasChanges(row) || hasChanges(sheet.head))}
        />
      );
    },
    { body: changeBody },
  );
}
