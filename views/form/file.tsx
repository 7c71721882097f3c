import type { VNode } from "preact";
import type { Placement } from "../../src/forms/definition/appearance.ts";
import { labelOf } from "../../src/forms/definition/labels.ts";
import { elementId } from "../../src/forms/protocol.ts";
import { cellOf } from "../../src/forms/sheet.ts";
import { type FileRef, fileUrl } from "../../src/values/file.ts";
import { Button } from "../kit/button.tsx";
import { Icon } from "../kit/icon.tsx";
import { styling } from "../kit/styling.ts";
import { useT } from "../viewer.tsx";
import type { ControlProps } from "./control.tsx";
import { useForm } from "./opened.ts";

const ACTIONS = [
  ["choose", "folder-open", "F2"],
  ["take", "camera", "Alt+T"],
  ["view", "external-link", "Alt+V"],
  ["revert", "undo-2", "Alt+R"],
  ["clear", "x", "Delete"],
] as const;

/** The face of a file field. Its keys work while the field has the focus. */
export function FileControls({ cell: { field, value } }: ControlProps): VNode {
  const t = useT();
  const file = value as FileRef | null;
  const { imagesOnly, maxMegabytes } = field.files ?? {};
  return (
    <div
      class="file"
      data-file
      data-accept={imagesOnly ? "image/*" : undefined}
      data-limit={maxMegabytes}
      data-too-large={t("file.tooLarge", { megabytes: maxMegabytes ?? 0 })}
    >
      {imagesOnly && <img src={file ? fileUrl(file) : undefined} alt="" hidden={!file} />}
      <span class="file-name" data-empty={t("file.none")}>
        {file?.name}
      </span>
      <span class="file-buttons">
        {ACTIONS.filter(([action]) => action !== "take" || imagesOnly).map(([action, icon, keys]) => (
          <Button variant="quiet" slim icon={icon} keys={keys} data-file-action={action} data-local>
            {t(`file.${action}`)}
          </Button>
        ))}
      </span>
    </div>
  );
}

/** Shows what a file field of the enclosing form holds, follows its changes, and opens the file when chosen. */
export function Preview({ name, ...props }: Placement & { readonly name: string }): VNode {
  const t = useT();
  const { id, definition, sheet } = useForm();
  const { value, field } = cellOf(sheet.head, name);
  const url = value && !field.withheld ? fileUrl(value as FileRef) : undefined;
  const label = t("file.preview", { label: labelOf(t, definition, "head", name) });
  return (
    <a
      id={`${elementId(id, name)}-preview`}
      {...styling("preview", props)}
      href={url}
      hidden={!url}
      target="_blank"
      rel="noopener"
      aria-label={label}
      data-preview={elementId(id, name)}
    >
      {field.files?.imagesOnly ? <img src={url} alt="" /> : <Icon name="file-text" />}
    </a>
  );
}
