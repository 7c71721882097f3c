import { type Groups, Spotlight, SpotlightResults } from "../../../views/workspace/spotlight.tsx";
import type { Context } from "../../forms/context.ts";
import { pages } from "../pages.ts";
import { queryOf } from "../parameters.ts";
import type { Site } from "../site.tsx";

function groupsFor(context: Context, text = ""): Promise<Groups> {
  // The framework's own come first, since they are what is asked for most.
  const providers = [...context.application.parts.spotlight.values()].sort(
    (a, b) => Number(isStandard(context, b)) - Number(isStandard(context, a)),
  );
  return Promise.all(
    providers.map(async (provider) => ({
      provider,
      results: await provider.search(context, text.trim().slice(0, 100)),
    })),
  );
}

function isStandard({ application }: Context, provider: object): boolean {
  return application.modules.at(-1)?.spotlight?.some((own) => own === provider) ?? false;
}

export function spotlightRoutes(site: Site) {
  return pages(site)
    .get("/spotlight", async ({ context }) => <Spotlight groups={await groupsFor(context)} />)
    .get("/spotlight/results", async ({ context, request }) => (
      <SpotlightResults groups={await groupsFor(context, queryOf(request).q)} />
    ));
}
