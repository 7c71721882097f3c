import * as fs from "node:fs";
import { dirname, join, resolve } from "node:path";
import pg from "pg";
import { SetupError } from "../../forms/definition/definition.ts";
import { Cluster } from "./cluster.ts";

// The embedded package has no pg_dump, so this is PostgreSQL's own base backup: the files, and the log that mends them.

const LEFT_OUT = /^(postmaster\.(pid|opts)|pg_internal\.init|pgsql_tmp.*)$/;
const EMPTIED = /^(pg_wal|pg_replslot|pg_dynshmem|pg_notify|pg_serial|pg_snapshots|pg_stat_tmp|pg_subtrans)$/;

/** The server may remove a file or a folder meanwhile. Its log then says so. */
function unlessGone(copy: () => void): void {
  try {
    copy();
  } catch (error) {
    if (Object(error).code !== "ENOENT") throw error;
  }
}

function copyLive(from: string, to: string): void {
  fs.mkdirSync(to, { recursive: true, mode: 0o700 });
  for (const entry of fs.readdirSync(from, { withFileTypes: true })) {
    if (LEFT_OUT.test(entry.name)) continue;
    const [source, target] = [join(from, entry.name), join(to, entry.name)];
    if (EMPTIED.test(entry.name)) fs.mkdirSync(target, { mode: 0o700 });
    else unlessGone(() => (entry.isDirectory() ? copyLive : fs.copyFileSync)(source, target));
  }
}

function tar(failure: string, ...args: string[]): void {
  if (!Bun.which("tar")) throw new SetupError("This needs the program tar. Install it.");
  const { success, stderr } = Bun.spawnSync(["tar", ...args]);
  if (!success) throw new SetupError(`${failure}\n${stderr}`);
}

/** Writes one file with everything that was committed when it ended. Work can go on meanwhile. */
export async function backUp(folder: string, url: string, file: string): Promise<void> {
  const { data } = new Cluster(resolve(folder));
  if (!fs.existsSync(dirname(resolve(file)))) throw new SetupError(`There is no folder ${dirname(file)}.`);
  const draft = fs.mkdtempSync(join(dirname(resolve(file)), ".backup-"));
  const [copy, client] = [join(draft, "postgres"), new pg.Client(url)];
  try {
    await client.connect();
    // The slot keeps the log from being recycled, and goes with this connection.
    await client.query(
      "select pg_create_physical_replication_slot('backup_' || pg_backend_pid(), true, true)",
    );
    await client.query("select pg_backup_start('daybook', true)");
    copyLive(data, copy);
    const { rows } = await client.query("select labelfile from pg_backup_stop(false)");
    copyLive(join(data, "pg_wal"), join(copy, "pg_wal"));
    fs.writeFileSync(join(copy, "backup_label"), rows[0].labelfile, { mode: 0o600 });
    const archive = join(draft, "archive");
    tar(`Could not write ${file}.`, "-czf", archive, "-C", draft, "postgres");
    fs.chmodSync(archive, 0o600);
    fs.renameSync(archive, file);
  } finally {
    await client.end();
    fs.rmSync(draft, { recursive: true, force: true });
  }
}

/** Unpacks a backup into a folder that has no database. The next start completes it. */
export function restore(folder: string, file: string): void {
  const { data } = new Cluster(resolve(folder));
  if (fs.existsSync(data))
    throw new SetupError(
      `There is a database in ${folder} already. Move it away, or set DAYBOOK_DATA to a new folder.`,
    );
  fs.mkdirSync(folder, { recursive: true, mode: 0o700 });
  const draft = fs.mkdtempSync(join(folder, "new-"));
  const failure = `${file} is no whole backup of Daybook's.`;
  try {
    tar(failure, "-xzf", resolve(file), "--no-same-owner", "-C", draft);
    if (!fs.existsSync(join(draft, "postgres", "backup_label"))) throw new SetupError(failure);
    fs.renameSync(join(draft, "postgres"), data);
  } finally {
    fs.rmSync(draft, { recursive: true, force: true });
  }
}
