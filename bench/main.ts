import { parseArgs } from "node:util";
import { exchange } from "./exchange.ts";
import { type Installation, install } from "./installation.ts";

const SUITES: Readonly<Record<string, (installation: Installation) => Promise<object>>> = { exchange };

const { values, positionals } = parseArgs({ options: { json: { type: "boolean" } }, allowPositionals: true });
const figures: Record<string, object> = {};
await using installation = await install();
for (const name of positionals.length > 0 ? positionals : ["exchange"])
  figures[name] = (await SUITES[name]?.(installation)) ?? {};
console.log(values.json ? JSON.stringify(figures) : figures);
