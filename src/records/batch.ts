import type { Batch, Context } from "../forms/context.ts";

/**
 * Lets many saves in one transaction share what they look up, and take their numbers in memory. Nothing in it
 * may be rolled back by itself: after a refusal, undo all of it.
 */
export async function inBatch<T>(context: Context, work: (context: Context) => Promise<T>): Promise<T> {
  const batch: Batch = { known: new Map(), atEnd: [] };
  const result = await work({ ...context, batch });
  for (const finish of batch.atEnd) await finish();
  return result;
}
