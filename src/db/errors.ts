import pg from "pg";

const CODES = { unique: "23505", foreignKey: "23503" } as const;

/** The error, if PostgreSQL raised it for that kind of constraint. */
export function violation(error: unknown, kind: keyof typeof CODES): pg.DatabaseError | undefined {
  return error instanceof pg.DatabaseError && error.code === CODES[kind] ? error : undefined;
}

/** Whether the same request may well succeed in a moment: the server is away, busy, or broke a deadlock. */
export function isPassing(error: unknown): boolean {
  if (error instanceof pg.DatabaseError) return /^(08|40|53|57P)/.test(error.code ?? "");
  if (!(error instanceof Error)) return false;
  const { code = "", message } = error as NodeJS.ErrnoException;
  return (
    /^(ECONN|EPIPE|ETIMEDOUT)/.test(code) || /connection (terminated|error)|trying to connect/i.test(message)
  );
}
