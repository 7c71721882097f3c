import type { VNode } from "preact";
import { may } from "../../src/access/rights.ts";
import { isCustomisable } from "../../src/customise/store.ts";
import type { Context } from "../../src/forms/context.ts";
import { actionLabelOf, singularOf } from "../../src/forms/definition/labels.ts";
import { CANCELLED, isEditable, isNew } from "../../src/forms/definition/life-cycle.ts";
import { isWaiting } from "../../src/forms/definition/number-pattern.ts";
import { promptsOf, waitingFieldOf } from "../../src/forms/definition/prompts.ts";
import { cellOf, type Sheet } from "../../src/forms/sheet.ts";
import type { Step } from "../../src/forms/steps.ts";
import { listUrl, recordUrl } from "../../src/forms/urls.ts";
import { Button, type ButtonProps } from "../kit/button.tsx";
import { MoreMenu } from "../kit/more-menu.tsx";
import { useSignedIn } from "../viewer.tsx";

/** A button by its action's name, or nothing where the action does not apply. */
type Tools = Readonly<Record<string, ButtonProps | false | undefined>>;

function toolsOf(context: Context, sheet: Sheet): { main: Tools; more: Tools; side: Tools } {
  const { definition, stored, view, head } = sheet;
  const { kind, name: form, key } = definition;
  const list = listUrl(definition);
  const [isMany, mayAdd] = [kind !== "single", kind !== "single" && may(context, definition, "add")];
  const mayChange = !view.lock && may(context, definition, stored ? "edit" : "add");
  const prompts = promptsOf(definition.origin ?? definition);
  const waiting = waitingFieldOf(definition);
  // These act on what is stored, so what is typed is saved first.
  const savedFirst: Step[] = [{ submit: form, ifModified: true }];
  const asking = (name: string): Step[] => [{ open: `${list}/prompt/${name}`, returns: { name, form } }];
  const confirming = (name: string): ButtonProps["confirm"] => ({
    title: context.t("record.confirm", {
      action: actionLabelOf(context.t, definition, name),
      label: singularOf(context.t, definition).toLowerCase(),
    }),
    field: key,
  });
  const transitions = Object.entries(definition.transitions).map(
    ([name, { from, to, right = "post", icon, keys }]) => [
      name,
      from.includes(stored?.state ?? "saved") &&
        (stored || to !== CANCELLED) &&
        may(context, definition, right) && {
          icon,
          keys,
          before: savedFirst,
          action: name,
          confirm: confirming(name),
          "data-harmful": to === CANCELLED || undefined,
        },
    ],
  );
  const usesPanel = (name: "side" | "search"): boolean => definition.frame?.[name] === undefined;
  const panel = (tab: string, icon: string, keys: string): Tools[string] =>
    stored &&
    usesPanel("side") && {
      icon,
      keys,
      label: actionLabelOf(context.t, definition, tab),
      after: [{ side: `${recordUrl(definition, stored.id)}/side/${tab}` }],
    };
  return {
    main: {
      save: { variant: "primary", icon: "save", keys: "Ctrl+S", submit: true, disabled: !mayChange },
      ...Object.fromEntries(transitions),
      amend: stored?.state === CANCELLED &&
        mayAdd && { icon: "file-pen", keys: "Alt+Shift+A", action: "amend" },
      issue: !!waiting &&
        !isNew(stored) &&
        stored?.state !== CANCELLED &&
        isWaiting(cellOf(head, waiting).value) &&
        may(context, definition, "edit") && {
          icon: "hash",
          keys: "Alt+Shift+I",
          before: savedFirst,
          after: asking("issue"),
        },
      print: stored &&
        may(context, definition, "print") && {
          icon: "printer",
          keys: "Ctrl+P",
          before: savedFirst,
          after: [{ open: `${recordUrl(definition, stored.id)}/print` }],
        },
      new: mayAdd && {
        icon: "plus",
        keys: "Alt+N",
        after: [{ visit: recordUrl(definition, "new"), keepsWork: true }],
      },
      list: isMany && { icon: "list", keys: "Alt+L", href: list },
      delete: isMany && {
        icon: "trash-2",
        keys: "Alt+Delete",
        action: "delete",
        confirm: confirming("delete"),
        disabled: !stored || !isEditable(definition, stored) || !may(context, definition, "delete"),
        "data-harmful": true,
      },
    },
    more: {
      find: isMany &&
        usesPanel("search") && {
          icon: "search",
          keys: "Alt+F",
          after: [{ side: `${list}/pane`, panel: "search-pane" }],
        },
      refresh: stored && {
        icon: "refresh-cw",
        keys: "Alt+R",
        after: [{ visit: recordUrl(definition, stored.id, { refresh: 1 }), keepsWork: true }],
      },
      draft: kind === "document" &&
        isNew(stored) &&
        mayChange && { icon: "file-clock", keys: "Alt+D", action: "draft" },
      copy: stored && mayAdd && prompts.copy && { icon: "copy", keys: "Ctrl+Shift+S", after: asking("copy") },
      rename: !isNew(stored) &&
        mayChange &&
        prompts.rename && {
          icon: "text-cursor-input",
          keys: "Alt+Shift+R",
          before: savedFirst,
          after: asking("rename"),
        },
      export: stored &&
        may(context, definition, "export") && {
          icon: "download",
          keys: "Alt+Shift+E",
          before: savedFirst,
          after: [{ open: `${list}/export`, params: { ids: String(stored.id) } }],
        },
      customise: isCustomisable(definition) && {
        icon: "sliders-horizontal",
        keys: "Alt+Shift+C",
        after: [{ tab: `${list}/customise` }],
      },
      template: mayAdd && { icon: "layout-template", keys: "Alt+Shift+T", after: asking("template") },
      fromTemplate: mayAdd && {
        icon: "file-plus",
        keys: "Alt+Shift+N",
        after: [{ open: `${list}/templates` }],
      },
    },
    side: {
      history: panel("history", "history", "Alt+H"),
      attachments: panel("attachments", "paperclip", "Alt+B"),
    },
  };
}

export function Toolbar({ sheet }: { sheet: Sheet }): VNode {
  const context = useSignedIn();
  const { definition } = sheet;
  const { main, more, side } = toolsOf(context, sheet);
  const buttons = (tools: Tools, variant?: "quiet"): VNode[] =>
    Object.entries(tools).flatMap(([name, props]) =>
      props ? (
        <Button id={`tool-${name}`} form={definition.name} data-name={name} variant={variant} {...props}>
          {actionLabelOf(context.t, definition, name)}
        </Button>
      ) : (
        []
      ),
    );
  return (
    <>
      {buttons(main)}
      <MoreMenu id="toolbar-more">{buttons(more, "quiet")}</MoreMenu>
      <span class="toolbar-end">{buttons(side, "quiet")}</span>
    </>
  );
}
