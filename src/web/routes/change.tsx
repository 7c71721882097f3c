import { Answer } from "../../../views/form/answer.tsx";
import { replay } from "../../forms/change.ts";
import { isDynamic } from "../../forms/field-state.ts";
import { ENTERED, isEntered, type Row } from "../../forms/sheet.ts";
import { enteringOf } from "../../records/read.ts";
import { pages } from "../pages.ts";
import { changeBody, postedSheet } from "../posted.ts";
import type { Site } from "../site.tsx";

function hasChanges(row: Row): boolean {
  return [...row.cells.values()].some((cell) => cell.changedAt >= ENTERED);
}

/** Search-fill and instacalc: takes the edits that a form has queued, and answers with the cells they change. */
export function changeRoutes(site: Site) {
  return pages(site).post(
    "/f/:form/change",
    async ({ context, params, body }) => {
      const sheet = postedSheet(site, context, params.form, body);
      await replay(enteringOf(context, sheet), body);
      return (
        <Answer
          posted={body}
          sheet={sheet}
          hasNewContent={(_, cell) => isEntered(cell)}
          hasNewState={(row, cell) => isDynamic(cell.field) && (hasChanges(row) || hasChanges(sheet.head))}
        />
      );
    },
    { body: changeBody },
  );
}
