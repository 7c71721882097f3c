import { join } from "node:path";
import { atEnd, until } from "./clean-up.ts";

const MAIN = join(import.meta.dir, "../../src/cli/main.ts");

/** Starts the command line as a process of its own. */
export function daybook(args, env, options = {}) {
  return started([process.execPath, "--jsx-import-source=daybook", MAIN, ...args], {
    env: { PATH: process.env.PATH, PORT: "0", ...env },
    ...options,
  });
}

/** Starts any program, and gathers what it prints. */
export function started(command, options) {
  const child = Bun.spawn(command, { stderr: "pipe", ...options });
  const printed = { out: "", err: "" };
  const collect = async (stream, name) => {
    for await (const text of stream.pipeThrough(new TextDecoderStream())) printed[name] += text;
  };
  const ended = Promise.all([child.exited, collect(child.stdout, "out"), collect(child.stderr, "err")]);
  atEnd(async () => {
    child.kill();
    await child.exited;
  });
  return {
    child,
    printed,
    result: async () => ({ status: (await ended)[0], ...printed }),
    stop() {
      child.kill();
      return child.exited;
    },
    ready: () =>
      until(() => {
        if (child.exitCode !== null) throw new Error(printed.err);
        return printed.out.match(/ready at (\S+)/)?.[1];
      }),
  };
}
