import { SetupError } from "../forms/definition/definition.ts";

export interface Address {
  readonly hostname: string;
  readonly port: number;
}

/** The port, if nothing listens on it. For port 0, any that is free. */
export function freePort(address: Address): number | undefined {
  try {
    const listener = Bun.listen({ ...address, exclusive: true, socket: { data() {} } });
    const { port } = listener;
    listener.stop(true);
    return port;
  } catch {
    return undefined;
  }
}

export function cannotListen({ hostname, port }: Address, cause?: unknown): SetupError {
  return new SetupError(`Cannot listen on ${hostname}:${port}; it may be in use. Set another PORT or HOST.`, {
    cause,
  });
}
