import { fileUrl, readFileRef } from "../../values/file.ts";
import { all, chooseFile, element, on, one } from "../dom.ts";
import { hear } from "../events.ts";
import { closeDialog, topDialog, whenClosed } from "../kit/dialogs.ts";
import { frameOf, t } from "../page.ts";
import { run } from "../steps.ts";
import { send } from "../transport.ts";
import { Cell } from "./cell.ts";
import { onCell } from "./editing.ts";
import { Session } from "./session.ts";

const FILE_FIELD = "[data-type=file]";

/** What each field held before its first unsaved change. */
const originals = new WeakMap<Cell, string>();

function urlOf(cell: Cell): string | undefined {
  const ref = readFileRef(cell.text);
  return ref.problem ? undefined : fileUrl(ref.value);
}

function change(cell: Cell, session: Session, text: string): void {
  if (!originals.has(cell)) originals.set(cell, cell.text);
  session.enter(cell, text);
}

/** The upload takes a turn in the queue, so that a save that is asked for meanwhile includes it. */
async function upload(cell: Cell, session: Session, file: File): Promise<void> {
  const { limit, tooLarge = "" } = one(cell.wrapper, "[data-file]")?.dataset ?? {};
  const refuse = (message: string): void => {
    cell.flag({ code: "file", message });
    session.refresh();
  };
  if (file.size > Number(limit) * 1024 * 1024) return refuse(tooLarge);
  if (!originals.has(cell)) originals.set(cell, cell.text);
  session.changes++;
  cell.wrapper.ariaBusy = "true";
  const release = await session.queue.turn();
  try {
    const url = `${session.url}/upload/${cell.path}?${new URLSearchParams({ name: file.name })}`;
    const reply = await send(session.form, url, {
      method: "POST",
      body: file,
      headers: { "Content-Type": "application/octet-stream" },
    });
    if (!reply.ok) return refuse(new DOMParser().parseFromString(reply.text, "text/html").body.textContent);
    cell.receive({ text: JSON.parse(reply.text).value });
    session.refresh();
  } finally {
    cell.wrapper.ariaBusy = null;
    release();
  }
}

async function takePicture(cell: Cell, session: Session): Promise<void> {
  const dialog = (await run([{ open: "/kit/camera" }], cell.wrapper)) && topDialog();
  const video = dialog && one<HTMLVideoElement>(dialog, "video");
  if (!dialog || !video) return;
  const starting = (async () =>
    navigator.mediaDevices.getUserMedia({ video: { facingMode: "environment" } }))();
  whenClosed(dialog, async () => {
    for (const track of (await starting.catch(() => undefined))?.getTracks() ?? []) track.stop();
  });
  starting.then(
    (stream) => Object.assign(video, { srcObject: stream }),
    () => one(dialog, "[data-veto]")?.append(t("browser.noCamera")),
  );
  one(dialog, "[data-shutter]")?.addEventListener("click", () => {
    if (video.videoWidth === 0) return;
    const canvas = element("canvas", {
      width: video.videoWidth,
      height: video.videoHeight,
    });
    canvas.getContext("2d")?.drawImage(video, 0, 0);
    // Synchronous, so that the upload is queued before any key that follows.
    const bytes = Uint8Array.from(atob(canvas.toDataURL("image/jpeg", 0.9).split(",")[1] ?? ""), (byte) =>
      byte.charCodeAt(0),
    );
    closeDialog(dialog);
    upload(cell, session, new File([bytes], "photo.jpg"));
  });
}

const actions: Readonly<Record<string, (cell: Cell, session: Session) => unknown>> = {
  choose: (cell, session) =>
    chooseFile(one(cell.wrapper, "[data-file]")?.dataset.accept ?? "", (file) => upload(cell, session, file)),
  take: takePicture,
  view: (cell) => urlOf(cell) && open(urlOf(cell), "_blank", "noopener"),
  revert: (cell, session) => change(cell, session, originals.get(cell) ?? cell.text),
  clear: (cell, session) => change(cell, session, ""),
};

onCell("click", (cell, session, event) => {
  if (!cell.wrapper.matches(FILE_FIELD)) return;
  const name = (event.target as Element).closest<HTMLElement>("[data-file-action]")?.dataset.fileAction ?? "";
  cell.input.focus();
  if (name === "view" || !cell.isLocked) actions[name]?.(cell, session);
});

on("beforeinput", FILE_FIELD, (_, event) => event.preventDefault());
on("dragover", FILE_FIELD, (_, event) => event.preventDefault());

onCell("drop", (cell, session, event) => {
  if (!cell.wrapper.matches(FILE_FIELD)) return;
  event.preventDefault();
  const file = event.dataTransfer?.files[0];
  if (file && !cell.isLocked) upload(cell, session, file);
});

hear("saved", (form) => {
  for (const wrapper of all(form, FILE_FIELD)) originals.delete(Cell.of(wrapper) as Cell);
});

hear("rewritten", (wrapper) => {
  const cell = wrapper.matches(FILE_FIELD) && Session.of(wrapper) && Cell.of(wrapper);
  if (!cell) return;
  const url = urlOf(cell);
  const previews = all<HTMLAnchorElement>(frameOf(wrapper), `[data-preview="${wrapper.id}"]`);
  one(wrapper, ".file-name")?.replaceChildren(cell.text.slice(cell.text.indexOf("/") + 1));
  for (const link of previews) Object.assign(link, { hidden: !url }, url && { href: url });
  for (const image of [wrapper, ...previews].flatMap((part) => all(part, "img")))
    Object.assign(image, { hidden: !url }, url && { src: url });
});
