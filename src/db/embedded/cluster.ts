import { spawn, spawnSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import * as fs from "node:fs";
import { join } from "node:path";
import { freePort } from "../../app/ports.ts";
import { SetupError } from "../../forms/definition/definition.ts";
import { binariesFolder, unprivileged } from "./binaries.ts";

export const USER = "daybook";

/** The files and the server process of an embedded database. */
export class Cluster {
  readonly data: string;
  readonly #pidFile: string;
  readonly logFile: string;

  constructor(readonly folder: string) {
    this.data = join(folder, "postgres");
    this.#pidFile = join(this.data, "postmaster.pid");
    this.logFile = join(folder, "postgres.log");
  }

  get password(): string {
    return fs.readFileSync(join(this.data, "password"), "utf8");
  }

  /** Builds aside and then renames, so that being killed, or racing another start, leaves no half of one. */
  async create(): Promise<void> {
    if (fs.existsSync(this.data)) return;
    fs.mkdirSync(this.folder, { recursive: true, mode: 0o700 });
    const draft = fs.mkdtempSync(join(this.folder, "new-"));
    const passwordFile = join(draft, "password");
    try {
      fs.writeFileSync(passwordFile, randomBytes(24).toString("hex"), { mode: 0o600 });
      const [program, args] = await this.#command("initdb", draft, [
        `--pgdata=${join(draft, "data")}`,
        `--username=${USER}`,
        `--pwfile=${passwordFile}`,
        "--auth=scram-sha-256",
        "--encoding=UTF8",
        "--locale=C",
        "--locale-provider=builtin",
        "--builtin-locale=C.UTF-8",
      ]);
      const { status, stderr } = spawnSync(program, args, { cwd: draft, encoding: "utf8" });
      if (status !== 0) throw new SetupError(`Could not create a database in ${this.folder}:\n${stderr}`);
      fs.renameSync(passwordFile, join(draft, "data", "password"));
      fs.renameSync(join(draft, "data"), this.data);
    } catch (error) {
      if (!fs.existsSync(this.data)) throw error;
    } finally {
      fs.rmSync(draft, { recursive: true, force: true });
    }
  }

  /** The server, if one is running on these files. */
  running(): { pid: number; port: number } | undefined {
    const [pid = 0, , , port = 0] = readOrEmpty(this.#pidFile).split("\n").map(Number);
    return pid > 0 && isPostgres(pid) ? { pid, port } : undefined;
  }

  /** Starts a server and returns a way to ask whether it has ended. */
  async launch(): Promise<() => boolean> {
    // The port of last time, if it is free, so that processes which outlived that server find this one.
    const portFile = join(this.folder, "port");
    const port =
      freePort({ hostname: "127.0.0.1", port: Number(readOrEmpty(portFile)) }) ??
      freePort({ hostname: "127.0.0.1", port: 0 });
    fs.writeFileSync(portFile, String(port));
    // After a kill, PostgreSQL would take a zombie, or a stranger with the old id, for itself and not start.
    if (readOrEmpty(this.#pidFile) && !this.running()) fs.rmSync(this.#pidFile, { force: true });
    const settings = [
      "listen_addresses=127.0.0.1",
      `port=${port}`,
      "unix_socket_directories=",
      "max_connections=300",
      "random_page_cost=1.1",
    ];
    const [program, args] = await this.#command("postgres", this.data, [
      ...["-D", this.data],
      ...settings.flatMap((setting) => ["-c", setting]),
    ]);
    const log = fs.openSync(this.logFile, "a", 0o600);
    // Detached, so that Ctrl+C reaches only the application, which finishes its requests first.
    const server = spawn(program, args, { cwd: this.data, detached: true, stdio: ["ignore", log, log] });
    fs.closeSync(log);
    server.unref();
    return () => server.exitCode !== null || server.signalCode !== null;
  }

  async stop(): Promise<void> {
    const server = this.running();
    if (!server) return;
    const [program, args] = await this.#command("pg_ctl", this.data, ["kill", "INT", String(server.pid)]);
    spawnSync(program, args, { cwd: this.data });
    while (this.running()?.pid === server.pid) await Bun.sleep(10);
  }

  async #command(name: string, owned: string, args: string[]): Promise<[string, string[]]> {
    const binaries = await binariesFolder();
    if (process.getuid?.() === 0) fs.chmodSync(this.folder, fs.statSync(this.folder).mode | 0o011);
    const [program = "", ...rest] = [...unprivileged(binaries, owned), join(binaries, name), ...args];
    return [program, rest];
  }
}

function readOrEmpty(file: string): string {
  try {
    return fs.readFileSync(file, "utf8");
  } catch {
    return "";
  }
}

function isPostgres(pid: number): boolean {
  if (process.platform === "linux") return /\/postgres\0/.test(readOrEmpty(`/proc/${pid}/cmdline`));
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}
