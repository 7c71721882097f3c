import { createContext } from "preact";
import { useContext } from "preact/hooks";
import { SetupError } from "../../src/forms/definition/definition.ts";
import type { Opened } from "../../src/records/open.ts";

export const OpenedContext = createContext<Opened | undefined>(undefined);

export function useEnclosingForm(): Opened | undefined {
  return useContext(OpenedContext);
}

export function useForm(): Opened {
  const opened = useEnclosingForm();
  if (!opened) throw new SetupError("Fields and tables belong inside a <Form>.");
  return opened;
}
