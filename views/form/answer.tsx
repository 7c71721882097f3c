import type { VNode } from "preact";
import { isDynamic } from "../../src/forms/field-state.ts";
import type { Patch } from "../../src/forms/protocol.ts";
import { elementId, type Posted } from "../../src/forms/protocol.ts";
import { type Cell, type Row, rowsOf, type Sheet } from "../../src/forms/sheet.ts";
import { Steps } from "../kit/run.tsx";
import { useSignedIn, useViewer } from "../viewer.tsx";
import { Line } from "./line.tsx";
import { OpenedContext } from "./opened.ts";
import { contentOf, shownStateOf } from "./shown.ts";

interface AnswerProps {
  readonly posted: Posted;
  readonly sheet: Sheet;
  /** Which cells the browser needs the content of, and which the state. By default, none. */
  hasNewContent?(row: Row, cell: Cell): boolean;
  hasNewState?(row: Row, cell: Cell): boolean;
}

/** The reply to a form: an out-of-band swap of cells, which the script applies unless the user has typed there. */
export function Answer({ posted, sheet, hasNewContent, hasNewState }: AnswerProps): VNode {
  const context = useSignedIn();
  const carry = useViewer().carryOf(context, sheet);
  const { form: id } = posted;
  const { definition, problems, reply, hasNewLines } = sheet;
  const patches: [id: string, patch: Patch][] = [];
  for (const row of hasNewLines ? [sheet.head] : rowsOf(sheet)) {
    for (const cell of row.cells.values()) {
      const content = hasNewContent?.(row, cell) ? contentOf(context, cell) : undefined;
      const state = hasNewState?.(row, cell) ? shownStateOf(context, sheet, row, cell) : undefined;
      if (content || state) patches.push([elementId(id, cell.name, row.key), { ...content, state }]);
    }
  }
  const complaints = problems.map(({ locator, code, params }) => ({
    complain: context.t(code, params),
    locator,
    code,
  }));
  return (
    <>
      {patches.length > 0 && (
        <data id={`${id}--carry`} hx-swap-oob="outerPatches" value={JSON.stringify(patches)} />
      )}
      {hasNewLines && (
        <OpenedContext.Provider value={{ id, definition, sheet }}>
          <div id={`${id}--lines`} hx-swap-oob="outerLines">
            {sheet.lines.map((row) => (
              <Line row={row} />
            ))}
          </div>
        </OpenedContext.Provider>
      )}
      {carry !== posted.carry && (
        <input type="hidden" id={`${id}--carry`} value={carry} data-carry hx-swap-oob="outerHTML" />
      )}
      {reply.fragments as VNode[]}
      <Steps steps={[...complaints, ...reply.steps]} />
    </>
  );
}

/** The cells that differ from what was posted. The form stays in place, so typing can go on during a save. */
export function Differences({ posted, sheet }: Pick<AnswerProps, "posted" | "sheet">): VNode {
  const context = useSignedIn();
  const texts = new Map([
    [undefined, posted.head],
    ...posted.lines.map(({ key, texts }) => [key, texts] as const),
  ]);
  return (
    <Answer
      posted={posted}
      sheet={sheet}
      hasNewContent={(row, cell) => {
        const { text, problem } = contentOf(context, cell);
        return !!problem || (text !== undefined && text !== texts.get(row.key)?.[cell.name]);
      }}
      hasNewState={(_, { field }) => !!field.newOnly || isDynamic(field)}
    />
  );
}
