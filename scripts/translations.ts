// Lists what a shipped language still needs: `bun scripts/translations.ts th`.
import { faultsIn } from "../test/support/phrases.ts";

for (const { module, kind, key, english } of faultsIn(process.argv[2] ?? "th")) {
  console.log(module, kind, JSON.stringify(key), key === english ? "" : JSON.stringify(english));
}
