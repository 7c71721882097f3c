import type { VNode } from "preact";
import type { Commands } from "../../src/forms/protocol.ts";

type CommandProps = { [Name in keyof Commands]: { readonly name: Name } & Commands[Name] }[keyof Commands];

/** Tells the browser to do something once the rest of the reply is in place. */
export function Command(command: CommandProps): VNode {
  return <template {...{ hx: "", type: "command" }} data-command={JSON.stringify(command)} />;
}
