import type { VNode } from "preact";
import type { Change } from "../../src/forms/changes.ts";
import type { Definition } from "../../src/forms/definition/definition.ts";
import { labelOf } from "../../src/forms/definition/labels.ts";
import type { Translate } from "../../src/i18n/translate.ts";
import { useT } from "../viewer.tsx";

const MOST_SHOWN = 200;

export function placeOf(t: Translate, definition: Definition, { scope, name, line }: Change): string {
  if (!line) return labelOf(t, definition, scope, name);
  const label = name ? labelOf(t, definition, scope, name) : t("history.position");
  return t(line.fate === "added" || line.fate === "removed" ? `history.${line.fate}Line` : "history.line", {
    line: line.number,
    label,
  });
}

interface ChangesProps {
  readonly definition: Definition;
  readonly changes: readonly Change[];
  readonly headings: readonly [before: string, after: string];
}

/** Two versions side by side, where they differ. */
export function Changes({ definition, changes, headings }: ChangesProps): VNode {
  const t = useT();
  if (changes.length === 0) return <p class="empty">{t("history.same")}</p>;
  return (
    <table class="table changes">
      <thead>
        <tr>
          {[t("history.field"), ...headings].map((heading) => (
            <th>{heading}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {changes.slice(0, MOST_SHOWN).map((change) => (
          <tr>
            <th scope="row">{placeOf(t, definition, change)}</th>
            <td>{change.before}</td>
            <td>{change.after}</td>
          </tr>
        ))}
        {changes.length > MOST_SHOWN && (
          <tr>
            <td colSpan={3}>{t("browser.more", { count: changes.length - MOST_SHOWN })}</td>
          </tr>
        )}
      </tbody>
    </table>
  );
}
