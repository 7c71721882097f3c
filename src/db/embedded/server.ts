import { resolve } from "node:path";
import pg from "pg";
import { logFailure } from "../../app/log.ts";
import { SetupError } from "../../forms/definition/definition.ts";
import { Cluster, USER } from "./cluster.ts";

const IN_USE = "hashtextextended('daybook embedded server', 0)";
const MAX_LAUNCHES = 10;
// Recovery after a crash replays the log, which can take a while.
const PATIENCE_MS = 120_000;

interface EmbeddedServer {
  readonly url: string;
  /** Stops the server, unless another process is still using it. */
  release(): Promise<void>;
}

/**
 * Joins the server that is running in `folder`, or starts one. Every user holds a shared lock, and the last to
 * leave stops the server. So commands work beside `serve`, and a server left by a killed process is taken over.
 */
export async function useEmbeddedServer(folder: string): Promise<EmbeddedServer> {
  const cluster = new Cluster(resolve(folder));
  await cluster.create();
  let isReleased = false;
  // If the server dies, whoever is using it starts it again.
  function attend(): ReturnType<typeof join> {
    return join(cluster).then((joined) => {
      joined.client.once("end", () => {
        if (isReleased) return;
        joining = attend();
        joining.catch(logFailure);
      });
      return joined;
    });
  }
  let joining = attend();
  return {
    url: (await joining).url,
    async release() {
      isReleased = true;
      const { client } = await joining;
      const { rows } = await client
        .query(`select pg_advisory_unlock_shared(${IN_USE}), pg_try_advisory_lock(${IN_USE}) as last`)
        .catch(() => ({ rows: [] }));
      if (rows[0]?.last) await cluster.stop();
      await client.end();
    },
  };
}

async function join(cluster: Cluster): Promise<{ url: string; client: pg.Client }> {
  const deadline = Date.now() + PATIENCE_MS;
  let hasEnded = (): boolean => true;
  let launches = 0;
  while (Date.now() < deadline) {
    const server = cluster.running();
    if (server?.port) {
      const url = `postgres://${USER}:${cluster.password}@127.0.0.1:${server.port}/postgres`;
      const client = await holdLock(url);
      if (client) return { url, client };
    } else if (!server && hasEnded()) {
      if (launches === MAX_LAUNCHES) break;
      // The children of a killed server take a moment to let go of its memory.
      await Bun.sleep(100 * launches++);
      if (!cluster.running()) hasEnded = await cluster.launch();
    }
    await Bun.sleep(15);
  }
  throw new SetupError(`The database did not start. The reason is at the end of ${cluster.logFile}.`);
}

async function holdLock(url: string): Promise<pg.Client | undefined> {
  const client = new pg.Client({ connectionString: url, connectionTimeoutMillis: 5000 });
  client.on("error", () => client.end());
  try {
    await client.connect();
    await client.query(`select pg_advisory_lock_shared(${IN_USE})`);
    return client;
  } catch {
    await client.end().catch(() => {});
    return undefined;
  }
}
