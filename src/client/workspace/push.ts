import type { JobNews, Pushed } from "../../forms/protocol.ts";
import { withQuery } from "../../forms/urls.ts";
import { all, one } from "../dom.ts";
import { emit, hear } from "../events.ts";
import { frameOf, stampOf } from "../page.ts";
import { run } from "../steps.ts";
import { addSwapStyle, swap, whenAdded } from "../swap.ts";
import { send } from "../transport.ts";

const LONGEST_PAUSE_MS = 10_000;
/** The server speaks every 30 seconds. Longer silence means a connection that died without a word. */
const SILENCE_MS = 75_000;

const seen = new Set<number>();
/** The last two cursors. The older is used, since a message may have been on its way when the newer came. */
let cursors: string[] = [];

function connect(failures = 0): void {
  const url = new URL(
    withQuery("/push", { company: stampOf(document.body)?.company, since: cursors[0] }),
    location.href,
  );
  const socket = new WebSocket(url.href.replace("http", "ws"));
  let [silence, isFirst]: [Timer | undefined, boolean] = [undefined, true];
  const retry = (): void => {
    clearTimeout(silence);
    socket.onclose = null;
    socket.close();
    setTimeout(
      connect,
      Math.min(250 * 2 ** failures, LONGEST_PAUSE_MS) * (0.5 + Math.random()),
      isFirst ? failures + 1 : 0,
    );
  };
  socket.onclose = retry;
  socket.onmessage = ({ data }) => {
    const message: Pushed = JSON.parse(data);
    clearTimeout(silence);
    silence = setTimeout(retry, SILENCE_MS);
    if ("cursor" in message) {
      if (isFirst) emit(document.body, "connected", { isAgain: cursors.length > 0 });
      [cursors, isFirst] = [[...cursors, message.cursor].slice(-2), false];
      document.documentElement.dataset.connected = "";
    } else if (message.id === undefined || !seen.has(message.id)) {
      if (message.id !== undefined) seen.add(message.id);
      emit(document.body, "push", message);
    }
  };
}

export function onPush<Data>(channel: string, handle: (data: Data) => unknown): void {
  hear<{ channel: string; data: Data }>(
    "push",
    (_, message) => message.channel === channel && handle(message.data),
  );
}

function fetchQuietly(url: string): Promise<string | undefined> {
  return send(document.body, url, { isBackground: true }).then(
    (reply) => (reply.ok ? reply.text : undefined),
    () => undefined,
  );
}

async function refresh(url: string): Promise<void> {
  await swap(document.body, (await fetchQuietly(url)) ?? "");
}

addSwapStyle("outerCount", (button, data) =>
  Object.assign(button.dataset, { count: Number(data.getAttribute("value")) || "" }),
);

hear("started", () => frameOf() && connect());
onPush<{ id: number }>("alert", ({ id }) => refresh(`/alerts/${id}/pop-up`));

/** The bars of each job, wherever their frames are. */
const bars = new Map<string, Set<HTMLElement>>();
/** Jobs whose news is being fetched, and whether more has come since. */
const asking = new Map<string, boolean>();

function draw(bar: HTMLElement, { state, percent, description, tone, visit, download }: JobNews): void {
  const isOver = state !== "waiting" && state !== "running";
  bar.className = `job ${tone}`;
  Object.assign(one(bar, "progress") ?? {}, { value: percent });
  one(bar, "[data-percent]")?.replaceChildren(`${percent}%`);
  one(bar, "[data-description]")?.replaceChildren(description);
  for (const cancel of all(bar, "[data-cancel]")) cancel.hidden = isOver;
  if (!isOver || !("follow" in bar.dataset)) return;
  delete bar.dataset.follow;
  if (download) run([{ download }], bar);
  if (visit) run([{ visit, keepsWork: true }], bar);
}

async function ask(id: string): Promise<void> {
  if (asking.has(id)) return void asking.set(id, true);
  asking.set(id, false);
  const text = await fetchQuietly(`/jobs/${id}/news`);
  const isStale = asking.get(id);
  asking.delete(id);
  if (text) {
    const news: JobNews = JSON.parse(text);
    emit(document.body, "progress", news);
    for (const bar of bars.get(id) ?? []) if (bar.isConnected) draw(bar, news);
    if (news.state !== "waiting" && news.state !== "running" && bars.delete(id)) refresh("/workspace");
  }
  if (isStale) await ask(id);
}

whenAdded("[data-job]", (bar) => {
  const id = bar.dataset.job ?? "";
  bars.set(id, (bars.get(id) ?? new Set<HTMLElement>()).add(bar));
  ask(id);
});

onPush<{ id: string }>("job", ({ id }) => (id ? ask(id) : refresh("/workspace")));

hear("connected", () => {
  refresh("/workspace");
  for (const id of bars.keys()) ask(id);
});
