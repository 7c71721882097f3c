import type { TestUser } from "../../src/testing/user.ts";
import { administration } from "./administration.ts";
import { documents } from "./documents.ts";
import { lists } from "./lists.ts";
import { workspace } from "./workspace.ts";

export const scenes = [...workspace, ...lists, ...administration, ...documents];

/** Gives the sample company a past: an invoice that was changed, and a customer who was deleted. */
export async function setStage(demo: TestUser): Promise<void> {
  await demo.api("PUT", "/invoice/118", { version: 1, reference: "PO-77" });
  const { body } = await demo.api("POST", "/customer", { code: "GONE", name: "Gone Fishing Ltd" });
  const { id, version } = body as { id: number; version: number };
  await demo.api("DELETE", `/customer/${id}?version=${version}`);
}
