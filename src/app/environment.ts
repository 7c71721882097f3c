import { statSync } from "node:fs";
import { SetupError } from "../forms/definition/definition.ts";
import type { Address } from "./ports.ts";

// The settings of the environment. Each is read and checked here, and nowhere else.

export type DatabaseLocation = { readonly url: string } | { readonly folder: string };

function mistaken(name: string, advice: string): SetupError {
  return new SetupError(`${name} is "${process.env[name]}". ${advice}`);
}

function wholeNumber(name: string, usual: number, least: number, most: number): number {
  const text = process.env[name] || String(usual);
  if (/^\d+$/.test(text) && Number(text) >= least && Number(text) <= most) return Number(text);
  throw mistaken(name, `Set it to a number from ${least} to ${most}.`);
}

export function listeningAddress(): Address {
  return { hostname: process.env.HOST || "127.0.0.1", port: wholeNumber("PORT", 3000, 0, 65_535) };
}

export function databaseLocation(): DatabaseLocation {
  const { DATABASE_URL: url, DAYBOOK_DATA: folder } = process.env;
  // Not quoted, since it has a password in it.
  if (url && !/^postgres(ql)?:\/\//.test(url))
    throw new SetupError(
      "Write DATABASE_URL as postgres://USER:PASSWORD@HOST:5432/NAME, or unset it for the embedded database.",
    );
  if (url) return { url };
  if (folder && statSync(folder, { throwIfNoEntry: false })?.isFile())
    throw mistaken("DAYBOOK_DATA", "That is a file. Set it to a folder.");
  return { folder: folder || ".daybook" };
}

/** Hundreds of times what anyone types, and enough for a program that sends one request after another. */
export function requestsPerSecond(): number {
  return wholeNumber("DAYBOOK_RATE_LIMIT", 1000, 1, 1_000_000);
}

export function isBehindProxy(): boolean {
  const text = process.env.DAYBOOK_PROXY ?? "";
  if (/^(1|true|0|false|)$/.test(text)) return text === "1" || text === "true";
  throw mistaken("DAYBOOK_PROXY", "Set it to 1 behind a reverse proxy, or else unset it.");
}

export function logsRequests(): boolean {
  const text = process.env.DAYBOOK_LOG ?? "";
  if (text === "" || text === "requests") return text !== "";
  throw mistaken("DAYBOOK_LOG", 'Set it to "requests", or unset it to log only failures.');
}

/** Whether `daybook dev` started this process. */
export const isDeveloping = (): boolean => process.env.DAYBOOK_ROLE === "developing";

/** Whether another process of `serve` started this one. */
export const isAssistant = (): boolean => process.env.DAYBOOK_ROLE === "assistant";

/** Finds a mistake before any time is spent on starting. */
export function checkSettings(): void {
  for (const read of [listeningAddress, databaseLocation, requestsPerSecond, isBehindProxy, logsRequests])
    read();
}
