import { PAGE_HEADER } from "../forms/protocol.ts";
import { reportTrouble } from "./connection.ts";
import { screenOf } from "./page.ts";
import { renewSignIn } from "./renewal.ts";

const ATTEMPT_MS = 60_000;
const LONGEST_PAUSE_MS = 3000;
/** A fault in the server's own code is unlikely to pass, and trying for ever would block the edit that avoids it. */
const ATTEMPTS_AFTER_FAULT = 5;

export interface Reply {
  readonly status: number;
  readonly ok: boolean;
  readonly text: string;
  readonly headers: Headers;
}

interface Sending extends RequestInit {
  /** Whether the user is waiting. If not, an ended sign-in does not interrupt the typing with a dialog. */
  isAwaited?(): boolean;
  /** The request may change something and has no one-time key, so it is not repeated after a failure. */
  readonly isUnsafe?: boolean;
  /** Nobody asked for it. It is tried once, and fails without a word. */
  readonly isBackground?: boolean;
}

async function attempt(url: string, init: RequestInit): Promise<Reply | undefined> {
  // A file may take any time on a slow line.
  const isFile = init.body instanceof Blob || init.body instanceof FormData;
  const signal = AbortSignal.any([
    ...(isFile ? [] : [AbortSignal.timeout(ATTEMPT_MS)]),
    ...(init.signal ? [init.signal] : []),
  ]);
  try {
    const response = await fetch(url, { ...init, signal });
    return {
      status: response.status,
      ok: response.ok,
      headers: response.headers,
      text: await response.text(),
    };
  } catch {
    init.signal?.throwIfAborted();
    return undefined;
  }
}

/** Sends a request for a page, and keeps at it through a lost connection or an ended sign-in. */
export async function send(source: Element, url: string, sending: Sending = {}): Promise<Reply> {
  const { isAwaited = () => true, isUnsafe, isBackground, ...init } = sending;
  const headers = new Headers(init.headers);
  headers.set("HX-Request", "true");
  headers.set(PAGE_HEADER, encodeURIComponent(screenOf(source)?.dataset.page ?? ""));
  try {
    for (let failures = 0, faults = 0; ; ) {
      const reply = await attempt(url, { ...init, headers });
      if (isBackground) return reply ?? Promise.reject(new Error(`No answer from ${url}`));
      if (reply?.status === 401) {
        await renewSignIn(reply.text, isAwaited());
        continue;
      }
      if (reply?.status === 500) faults++;
      // A request over the rate limit has not been looked at, so even an unsafe one can go again.
      const isPutOff = reply?.status === 429;
      if (reply && !isPutOff && (reply.status < 500 || isUnsafe || faults === ATTEMPTS_AFTER_FAULT))
        return reply;
      reportTrouble(sending, "browser.retrying");
      await new Promise((resolve) => setTimeout(resolve, Math.min(200 * 2 ** failures++, LONGEST_PAUSE_MS)));
      if (isUnsafe && !isPutOff) throw new Error(`No answer from ${url}`);
    }
  } finally {
    reportTrouble(sending);
  }
}

export function json(body: unknown): RequestInit {
  return { method: "POST", headers: { "Content-Type": "application/json" }, body: JSON.stringify(body) };
}
