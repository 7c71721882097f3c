import { Elysia } from "elysia";
import { resumeSession } from "../../access/sessions.ts";
import type { Context } from "../../forms/context.ts";
import { refusal } from "../../forms/refusal.ts";
import type { Hub, Subscriber } from "../../push/hub.ts";
import { queryOf } from "../parameters.ts";
import { refuseIfForeign } from "../security.ts";
import { sessionToken } from "../session-cookie.ts";
import type { Site } from "../site.tsx";

/** The socket of an open page. It only ever listens. */
export function pushRoutes({ runtime }: Site, hub: Hub) {
  const subscribers = new Map<string, Subscriber>();
  return new Elysia()
    .derive(async ({ request }) => {
      const { company, since } = queryOf(request);
      const token = sessionToken(runtime, request) ?? "";
      const resume = (): Promise<Context | undefined> =>
        resumeSession(runtime, "browser", token, company?.replace(/[^\w-]/g, ""), false);
      const context = await resume();
      if (!context) throw refusal(401, "signIn.needed");
      // Browsers send cookies with a socket from any site, and say which one only in this header.
      refuseIfForeign(request);
      return { context, resume, since };
    })
    .ws("/push", {
      open(socket) {
        const { context, resume, since } = socket.data;
        const subscriber: Subscriber = {
          context,
          resume,
          send: (message) => socket.raw.send(JSON.stringify(message)),
          close: () => socket.raw.close(),
        };
        subscribers.set(socket.id, subscriber);
        hub.join(subscriber, since).catch(subscriber.close);
      },
      message() {},
      close({ id }) {
        const subscriber = subscribers.get(id);
        subscribers.delete(id);
        if (subscriber) hub.leave(subscriber);
      },
    });
}
