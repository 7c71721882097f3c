import pg from "pg";

const CODES = { unique: "23505", foreignKey: "23503", lockTimeout: "55P03", tooLong: "54000" } as const;

/** The error, if PostgreSQL raised it for that kind of constraint or limit. */
export function violation(error: unknown, kind: keyof typeof CODES): pg.DatabaseError | undefined {
  return error instanceof pg.DatabaseError && error.code === CODES[kind] ? error : undefined;
}

/** The server has become a read-only replica, or a migration has retyped a column of a prepared statement. */
export function spoilsConnection(error: unknown): boolean {
  if (!(error instanceof pg.DatabaseError)) return false;
  return error.code === "25006" || (error.code === "0A000" && error.routine === "RevalidateCachedQuery");
}

/** Whether the same request may well succeed in a moment: the server is away, busy, or broke a deadlock. */
export function isPassing(error: unknown): boolean {
  if (error instanceof pg.DatabaseError)
    return /^(08|40|53|55P03|57P)/.test(error.code ?? "") || spoilsConnection(error);
  if (!(error instanceof Error)) return false;
  const { code = "", message } = error as NodeJS.ErrnoException;
  return (
    /^E(CONN|PIPE|TIMEDOUT|HOSTUNREACH|NETUNREACH|NOTFOUND|AI_AGAIN)/.test(code) ||
    /connection (terminated|error)|trying to connect/i.test(message)
  );
}
