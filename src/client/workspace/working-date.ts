import { one } from "../dom.ts";
import { hear } from "../events.ts";
import { screenOf } from "../page.ts";
import { run } from "../steps.ts";
import { swap } from "../swap.ts";
import { send } from "../transport.ts";

hear<{ result: string }>("workingDateChanged", async (frame, { result }) => {
  if (result === "cancel") return;
  await swap(frame, (await send(frame, "/working-date/button")).text);
  // A form with typing in it stays, under the month that it was opened in.
  if (!one(frame, "[data-modified]")) run([{ visit: screenOf(frame)?.dataset.url ?? "/" }], frame);
});
