import htmx from "htmx.org";
import { send } from "./transport.ts";

type Requesting = { sourceElement: Element; fetch?: (url: string, init: RequestInit) => Promise<Response> };

// A developer's own `hx-get` and `hx-post` get the page's stamp, retries and a renewed sign-in too.
htmx.registerExtension("daybook-requests", {
  htmx_before_request(_: Element, { ctx }: { ctx: Requesting }): void {
    ctx.fetch = async (url, init) => {
      const { text, status, headers } = await send(ctx.sourceElement, url, {
        ...init,
        isUnsafe: init.method !== "GET",
      });
      return new Response(text || null, { status, headers });
    };
  },
});
