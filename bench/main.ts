import { parseArgs } from "node:util";
import { browser } from "./browser.ts";
import { exchange } from "./exchange.ts";
import { type Installation, install } from "./installation.ts";
import { load, soak } from "./load.ts";
import { floor, operations, peers } from "./operations.ts";
import { scale } from "./scale.ts";

type Figures = Record<string, object>;

/** Each in a new database, so that none is slowed by what another has left. */
const installed =
  (name: string, suite: (installation: Installation) => Promise<object>) => async (): Promise<Figures> => {
    await using installation = await install();
    return { [name]: await suite(installation) };
  };

const SUITES = new Map<string, () => Promise<Figures>>([
  ...Object.entries({ daybook: operations, floor, browser, exchange, load, soak }).map(
    ([name, suite]) => [name, installed(name, suite)] as const,
  ),
  ["peers", peers],
  ["scale", async () => ({ scale: await scale() })],
]);

const { values, positionals } = parseArgs({
  options: { json: { type: "boolean" }, help: { type: "boolean" } },
  allowPositionals: true,
});
if (values.help || positionals.some((name) => !SUITES.has(name))) {
  console.log(
    `Usage: npm run -s bench -- [--json] [SUITE…]\nSuites: ${[...SUITES.keys()].join(", ")}. By default: daybook, floor, peers.`,
  );
  process.exit(values.help ? 0 : 1);
}
const figures: Figures = {};
for (const name of positionals.length > 0 ? positionals : ["daybook", "floor", "peers"])
  Object.assign(figures, await SUITES.get(name)?.());
if (values.json) console.log(JSON.stringify(figures));
for (const [name, table] of values.json ? [] : Object.entries(figures)) {
  console.log(name);
  console.table(table);
}
