// One JSON object a line, on standard error. Bodies, query strings, headers and SQL parameters never get here.

type Facts = Readonly<Record<string, string | number | undefined>>;

export function log(level: "info" | "error", event: string, facts: Facts): void {
  const line = JSON.stringify({ time: new Date().toISOString(), level, event, pid: process.pid, ...facts });
  // A database's address has its password in it.
  process.stderr.write(`${line.replace(/(:\/\/[^:/\s]+:)[^@\s]+@/g, "$1…@")}\n`);
}

/** Only the message and the stack, since the other properties of a database's error quote whole rows. */
export function logFailure(error: unknown, facts: Facts = {}): void {
  const { message = String(error), stack, code } = Object(error);
  log("error", "failure", { ...facts, message, code, stack });
}
