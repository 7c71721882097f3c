import { existsSync } from "node:fs";
import { databaseLocation } from "../app/environment.ts";
import { backUp, restore } from "../db/embedded/backup.ts";
import { Cluster } from "../db/embedded/cluster.ts";
import { useEmbeddedServer } from "../db/embedded/server.ts";
import { SetupError } from "../forms/definition/definition.ts";

function embeddedFolder(): string {
  const location = databaseLocation();
  if ("url" in location)
    throw new SetupError("This is for the embedded database. With DATABASE_URL, use pg_dump and pg_restore.");
  return location.folder;
}

export async function backupCommand([file = ""]: string[]): Promise<void> {
  const folder = embeddedFolder();
  if (!existsSync(new Cluster(folder).data))
    throw new SetupError(`There is no database in ${folder}. Set DAYBOOK_DATA to its folder.`);
  const server = await useEmbeddedServer(folder);
  await backUp(folder, server.url, file).finally(server.release);
  console.log(`Backed up to ${file}.`);
}

export async function restoreCommand([file = ""]: string[]): Promise<void> {
  const folder = embeddedFolder();
  restore(folder, file);
  await (await useEmbeddedServer(folder)).release();
  console.log(`Restored into ${folder}.`);
}
