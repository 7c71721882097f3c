import { type AnyElysia, Elysia } from "elysia";
import { sql } from "kysely";
import { logsRequests } from "../app/environment.ts";
import type { Address } from "../app/ports.ts";
import { cannotListen } from "../app/ports.ts";
import type { Runtime } from "../app/runtime.ts";
import { listenTo } from "../db/notifications.ts";
import { Hub } from "../push/hub.ts";
import { assetRoutes, buildAssets } from "./assets.ts";
import { admitBody, MEGABYTE } from "./body.ts";
import { answerFailure } from "./errors.tsx";
import { modulePages } from "./pages.ts";
import { rateLimiter } from "./rate-limit.ts";
import { logRequest, startRequest } from "./request-log.ts";
import { ROUTES } from "./routes/index.ts";
import { pushRoutes } from "./routes/push.ts";
import { addressOf, SECURITY_HEADERS } from "./security.ts";
import type { Site } from "./site.tsx";

/** A save may have to wait for a large import that holds its number series. */
const IDLE_SECONDS = 120;
const HEARTBEAT_MS = 30_000;

export interface Listening {
  readonly url: string;
  readonly routes: readonly { readonly method: string; readonly path: string }[];
  /** Lets the requests that have begun finish. */
  stop(): Promise<void>;
}

function requestLog(): AnyElysia {
  if (!logsRequests()) return new Elysia();
  return new Elysia().onAfterResponse({ as: "global" }, ({ request, responseValue, set }) =>
    logRequest(request, responseValue instanceof Response ? responseValue.status : Number(set.status ?? 200)),
  );
}

function routesOf(site: Site, hub: Hub): AnyElysia {
  const countRequest = rateLimiter();
  const app = new Elysia({ normalize: false, websocket: { maxPayloadLength: 1024 } })
    .headers(SECURITY_HEADERS)
    .onRequest(async ({ request, server, set }) => {
      set.headers["X-Request-Id"] = startRequest(request);
      countRequest(
        request.headers.get("Authorization") ?? request.headers.get("Cookie") ?? addressOf(request, server),
      );
      await admitBody(site.runtime, request);
    })
    .use(requestLog())
    .onError({ as: "global" }, ({ request, error, code }) => answerFailure(site, request, error, code))
    .get("/healthz", async () => {
      await sql`select 1`.execute(site.runtime.db);
      return "ok";
    })
    .use(assetRoutes(site.assets))
    .use(pushRoutes(site, hub));
  for (const routes of ROUTES) app.use(routes(site));
  for (const module of site.runtime.application.modules)
    if (module.routes) app.use(module.routes(modulePages(site, module)));
  return app;
}

export async function listen(
  runtime: Runtime,
  address: Address & { readonly reusePort?: boolean },
): Promise<Listening> {
  const hub = new Hub(runtime);
  const app = routesOf({ runtime, assets: await buildAssets(runtime.application) }, hub);
  try {
    // Elysia would share a busy port silently. Bun refuses a body without saying why, so its limit is well above ours.
    app.listen({
      reusePort: false,
      ...address,
      idleTimeout: IDLE_SECONDS,
      maxRequestBodySize: 64 * MEGABYTE,
    });
  } catch (cause) {
    throw cannotListen(address, cause);
  }
  const stopListening = await listenTo(runtime.url, {
    heard: (notification) => hub.deliver(notification),
    resumed: () => hub.closeAll(),
  });
  const heartbeat = setInterval(() => hub.beat().catch(() => hub.closeAll()), HEARTBEAT_MS);
  return {
    url: app.server?.url.origin ?? "",
    routes: app.routes,
    async stop() {
      clearInterval(heartbeat);
      await stopListening();
      hub.closeAll();
      await app.stop();
    },
  };
}
