import type { Context } from "../forms/context.ts";
import { type Definition, hasLines } from "../forms/definition/definition.ts";
import { ACTIONS } from "../forms/definition/life-cycle.ts";
import { elementId } from "../forms/protocol.ts";

const VIEW_KINDS = ["frame", "dialog", "namecard"] as const;
export type ViewKind = (typeof VIEW_KINDS)[number];

/** A view that can be extended, with the ids of its components. */
export interface Target {
  readonly kind: ViewKind;
  readonly code: string;
  readonly ids: readonly string[];
}

/** Gives TSX. `id` is that of the record which is shown, if one is. */
type Insertion = (context: Context, id?: number) => object | null;

/** What is done to one component. */
export interface ComponentChange {
  readonly before?: Insertion;
  readonly after?: Insertion;
  readonly firstIn?: Insertion;
  readonly lastIn?: Insertion;
  /** New values of its properties. A function is given the old value. */
  readonly props?: Readonly<Record<string, unknown>>;
}

export interface ViewExtension {
  readonly view: ViewKind;
  /** One code, or a filter of them. */
  readonly code: string | ((code: string) => boolean);
  /** By the component's id. */
  readonly changes: Readonly<Record<string, ComponentChange>>;
}

export function extendView(
  view: ViewKind,
  code: ViewExtension["code"],
  changes: ViewExtension["changes"],
): ViewExtension {
  return { view, code, changes };
}

export function isAimedAt({ view, code }: ViewExtension, target: Pick<Target, "kind" | "code">): boolean {
  return view === target.kind && (typeof code === "string" ? code === target.code : code(target.code));
}

const FRAME = ["screen", "screen-header", "messages", "company-selector", "toolbar"];
const RECORD_TOOLS = [
  ...ACTIONS,
  "print",
  "list",
  "find",
  "export",
  "fromTemplate",
  "customise",
  "history",
  "attachments",
];
const DIALOGS =
  "prompt print-dialog export-dialog mass-delete search-dialog conflict templates arrange language-dialog password-dialog working-date-dialog company-dialog";

const dialog = (code: string, ids: readonly string[] = []): Target => ({
  kind: "dialog",
  code,
  ids: [code, `${code}-title`, ...ids],
});

export const standardTargets: readonly Target[] = [
  { kind: "frame", code: "/", ids: [...FRAME, "add-widget"] },
  ...DIALOGS.split(" ").map((code) => dialog(code)),
];

/** The views that follow from a stored definition. */
export function targetsOf(definition: Definition): Target[] {
  const { name, kind, fields, layout, transitions } = definition;
  if (kind === "form") return [];
  const fieldIds = (names: readonly string[]): string[] => names.map((field) => elementId(name, field));
  const parts = [
    "head",
    ...(hasLines(definition) ? ["table"] : []),
    ...(layout.foot || layout.totals ? ["foot", "totals"] : []),
  ];
  const tools = [...RECORD_TOOLS, ...Object.keys(transitions)].map((tool) => `tool-${tool}`);
  return [
    {
      kind: "frame",
      code: name,
      ids: [
        ...FRAME,
        "toolbar-more",
        "banner",
        name,
        ...tools,
        ...parts.map((part) => `${name}--${part}`),
        ...fieldIds(Object.keys(fields)),
      ],
    },
    {
      kind: "frame",
      code: `/m/${name}`,
      ids: [
        ...FRAME,
        "toolbar-more",
        ...["new", "print", "export", "import", "massDelete", "deleted"].map((tool) => `tool-${tool}`),
      ],
    },
    { kind: "namecard", code: name, ids: ["card-header", "card-facts", "card-links"] },
    ...Object.entries(layout.dialogs ?? {}).map(([own, { fields }]) =>
      dialog(`${name}--${own}`, [`${name}--${own}-panel`, ...fieldIds(fields)]),
    ),
  ];
}
