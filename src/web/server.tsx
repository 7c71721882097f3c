import { type AnyElysia, Elysia } from "elysia";
import { sql } from "kysely";
import { logsRequests } from "../app/log.ts";
import type { Runtime } from "../app/runtime.ts";
import { listenTo } from "../db/notifications.ts";
import { SetupError } from "../forms/definition/definition.ts";
import { Hub } from "../push/hub.ts";
import { assetRoutes, buildAssets } from "./assets.ts";
import { answerFailure } from "./errors.tsx";
import { modulePages } from "./pages.ts";
import { rateLimiter } from "./rate-limit.ts";
import { logRequest, startRequest } from "./request-log.ts";
import { accountRoutes } from "./routes/account.tsx";
import { actionRoutes } from "./routes/actions.tsx";
import { alertRoutes } from "./routes/alerts.tsx";
import { apiRoutes } from "./routes/api.ts";
import { changeRoutes } from "./routes/change.tsx";
import { customisationFileRoutes, customiseRoutes } from "./routes/customise.tsx";
import { exportRoutes, reportExportRoutes } from "./routes/export.tsx";
import { fileRoutes } from "./routes/files.tsx";
import { historyRoutes } from "./routes/history.tsx";
import { homeRoutes } from "./routes/home.tsx";
import { importRoutes } from "./routes/import.tsx";
import { languageRoutes } from "./routes/language.tsx";
import { listRoutes } from "./routes/list.tsx";
import { preferenceRoutes } from "./routes/preferences.ts";
import { presenceRoutes } from "./routes/presence.tsx";
import { printRoutes } from "./routes/print.tsx";
import { pushRoutes } from "./routes/push.ts";
import { recordRoutes } from "./routes/record.tsx";
import { reportRoutes, wizardRoutes } from "./routes/reports.tsx";
import { searchRoutes } from "./routes/search.tsx";
import { signInRoutes } from "./routes/sign-in.tsx";
import { themeRoutes } from "./routes/theme.tsx";
import { workspaceRoutes } from "./routes/workspace.tsx";
import { addressOf, MAX_BODY_MEGABYTES, refuseIfTooLarge, SECURITY_HEADERS } from "./security.ts";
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
    .onRequest(({ request, server, set }) => {
      set.headers["X-Request-Id"] = startRequest(request);
      refuseIfTooLarge(request);
      countRequest(
        request.headers.get("Authorization") ?? request.headers.get("Cookie") ?? addressOf(request, server),
      );
    })
    .use(requestLog())
    .onError({ as: "global" }, ({ request, error, code }) => answerFailure(site, request, error, code))
    .get("/healthz", async () => {
      await sql`select 1`.execute(site.runtime.db);
      return "ok";
    })
    .use(assetRoutes(site.assets))
    .use(signInRoutes(site))
    .use(apiRoutes(site))
    .use(pushRoutes(site, hub))
    .use(homeRoutes(site))
    .use(workspaceRoutes(site))
    .use(alertRoutes(site))
    .use(reportRoutes(site))
    .use(wizardRoutes(site))
    .use(languageRoutes(site))
    .use(themeRoutes(site))
    .use(customiseRoutes(site))
    .use(customisationFileRoutes(site))
    .use(listRoutes(site))
    .use(recordRoutes(site))
    .use(changeRoutes(site))
    .use(searchRoutes(site))
    .use(actionRoutes(site))
    .use(historyRoutes(site))
    .use(presenceRoutes(site))
    .use(accountRoutes(site))
    .use(importRoutes(site))
    .use(exportRoutes(site))
    .use(reportExportRoutes(site))
    .use(printRoutes(site))
    .use(fileRoutes(site))
    .use(preferenceRoutes(site));
  for (const module of site.runtime.application.modules)
    if (module.routes) app.use(module.routes(modulePages(site, module)));
  return app;
}

export async function listen(
  runtime: Runtime,
  address: { hostname: string; port: number; reusePort?: boolean },
): Promise<Listening> {
  const hub = new Hub(runtime);
  const app = routesOf({ runtime, assets: await buildAssets(runtime.application) }, hub);
  try {
    // Elysia would share a busy port silently. Bun's own limit is a backstop for bodies of undeclared length.
    app.listen({
      reusePort: false,
      ...address,
      idleTimeout: IDLE_SECONDS,
      maxRequestBodySize: 8 * MAX_BODY_MEGABYTES * 1024 * 1024,
    });
  } catch (cause) {
    const place = `${address.hostname}:${address.port}`;
    throw new SetupError(`Cannot listen on ${place}; it may be in use. Set another PORT or HOST.`, { cause });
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
