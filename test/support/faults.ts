import { expect } from "bun:test";
import { until } from "./clean-up.ts";
import { socketAt } from "./served.ts";

const LINES = Array(3).fill({ product: "BLT-02" });
export const sale = (reference) => ({ customer: "CU001", date: "2001-01-15", reference, lines: LINES });

/** Four clerks who save without a pause, and repeat a save with its key until it is acknowledged. */
export function keepSaving(api) {
  const acknowledged = new Map();
  let [count, isOver] = [0, false];
  async function clerk() {
    while (!isOver) {
      const key = `k${count++}`;
      const attempt = () =>
        api("POST", "/invoice", sale(key), { "Idempotency-Key": key }).catch(() => ({ status: 503 }));
      const { status, body } = await until(() => attempt().then((reply) => reply.status !== 503 && reply));
      expect(status).toBe(201);
      acknowledged.set(key, body.number);
    }
  }
  const clerks = Promise.all([clerk(), clerk(), clerk(), clerk()]);
  return {
    async more() {
      const goal = acknowledged.size + 15;
      await Promise.race([clerks, until(() => acknowledged.size >= goal)]);
    },
    async expectAllThere() {
      isOver = true;
      await clerks;
      const heads = [];
      for (let after = ""; after !== null; ) {
        const { items, next } = (await api("GET", `/invoice?q=-0101-&limit=1000&sort=number&after=${after}`))
          .body;
        heads.push(...items.filter(({ date }) => date === "2001-01-15"));
        after = next;
      }
      expect(new Map(heads.map(({ reference, number }) => [reference, number]))).toEqual(acknowledged);
      expect(heads.map(({ number }) => Number(number.slice(-4)))).toEqual(
        [...acknowledged].map((_, index) => index + 1),
      );
      for (const { id } of heads) expect((await api("GET", `/invoice/${id}`)).body.lines).toHaveLength(3);
    },
  };
}

export async function killPostgres(cluster) {
  const { pid } = cluster.running();
  const backends = (
    await Bun.file(`/proc/${pid}/task/${pid}/children`)
      .text()
      .catch(() => "")
  )
    .split(" ")
    .filter(Boolean);
  for (const doomed of [pid, ...backends])
    await Promise.try(() => process.kill(Number(doomed), "SIGKILL")).catch(() => {});
}

export async function untilPushWorks(url, api) {
  // The listener closes every socket when it comes back, so one may have to be opened again.
  let socket = await socketAt(url);
  await until(async () => {
    if (socket.isClosed) socket = await socketAt(url);
    await api("POST", "/invoice", sale("heard"));
    return socket.some(({ channel }) => channel === "records");
  });
}
