import { sql } from "kysely";
import { may } from "../access/rights.ts";
import type { Runtime } from "../app/runtime.ts";
import type { Notification } from "../db/notifications.ts";
import type { Context } from "../forms/context.ts";
import type { Pushed } from "../forms/protocol.ts";

const RECORDS_EVERY_MS = 1000;

/** An open page. */
export interface Subscriber {
  context: Context;
  /** Looks the sign-in up again, since it may have ended or its rights changed. */
  resume(): Promise<Context | undefined>;
  send(message: Pushed): void;
  close(): void;
}

interface StoredEvent {
  readonly id: number;
  readonly channel: string;
  readonly users: string[] | null;
  readonly data: unknown;
}

/** This process's open pages. What reaches them comes through PostgreSQL, whichever process it started in. */
export class Hub {
  readonly #subscribers = new Set<Subscriber>();
  /** The lists that were announced lately, and whether they have changed since. */
  readonly #recent = new Map<string, boolean>();

  constructor(readonly runtime: Runtime) {}

  /** `since` is a cursor from an earlier connection. Events from then on are sent again, and the page drops repeats. */
  async join(subscriber: Subscriber, since?: string): Promise<void> {
    this.#subscribers.add(subscriber);
    const cursor = await this.#cursor();
    if (since && /^\d{1,18}$/.test(since)) {
      const missed = await this.#events(subscriber.context.company.id)
        .where("transaction", ">=", since)
        .orderBy("id")
        .limit(1000)
        .execute();
      for (const event of missed) await this.#offer(subscriber, event);
    }
    subscriber.send({ cursor });
  }

  leave(subscriber: Subscriber): void {
    this.#subscribers.delete(subscriber);
  }

  /** Makes every page reconnect, and so catch up. */
  closeAll(): void {
    for (const subscriber of this.#subscribers) subscriber.close();
  }

  /** Keeps connections alive, and ends those whose sign-in has ended. */
  async beat(): Promise<void> {
    if (this.#subscribers.size === 0) return;
    const cursor = await this.#cursor();
    for (const subscriber of this.#subscribers)
      if (await this.#renew(subscriber)) subscriber.send({ cursor });
  }

  async deliver(notification: Notification): Promise<void> {
    if ("worker" in notification || this.#isPutOff(notification)) return;
    const inCompany = [...this.#subscribers].filter(
      ({ context }) => context.company.id === notification.company,
    );
    if ("event" in notification) {
      const event =
        inCompany.length > 0 &&
        (await this.#events(notification.company).where("id", "=", notification.event).executeTakeFirst());
      for (const subscriber of inCompany) if (event) await this.#offer(subscriber, event);
      return;
    }
    const { company: _, signal, ...data } = notification;
    const subjects =
      "definition" in data
        ? this.runtime.application.stored.filter(({ storedAs }) => storedAs === data.definition)
        : [];
    for (const { context, send } of inCompany) {
      const isFor =
        "user" in data ? data.user === context.user.name : subjects.some((subject) => may(context, subject));
      if (isFor) send({ channel: signal, data });
    }
  }

  /** A busy company saves many times a second, and each of its pages need hear of that only once. */
  #isPutOff(notification: Notification): boolean {
    if (!("signal" in notification) || notification.signal !== "records") return false;
    const key = `${notification.company} ${notification.definition}`;
    const isRecent = this.#recent.has(key);
    this.#recent.set(key, isRecent);
    if (isRecent) return true;
    setTimeout(() => {
      const isDue = this.#recent.get(key);
      this.#recent.delete(key);
      if (isDue) this.deliver(notification);
    }, RECORDS_EVERY_MS).unref();
    return false;
  }

  #events(company: number) {
    return this.runtime.db
      .selectFrom("daybook_event")
      .select(["id", "channel", "users", "data"])
      .where("company_id", "=", company);
  }

  /** The oldest transaction that is still open. Ids would not do, since they are not committed in order. */
  async #cursor(): Promise<string> {
    const { rows } = await sql<{
      cursor: string;
    }>`select pg_snapshot_xmin(pg_current_snapshot())::text as cursor`.execute(this.runtime.db);
    return rows[0]?.cursor ?? "0";
  }

  async #renew(subscriber: Subscriber): Promise<boolean> {
    const context = await subscriber.resume();
    if (context) subscriber.context = context;
    else subscriber.close();
    return context !== undefined;
  }

  async #offer(subscriber: Subscriber, event: StoredEvent): Promise<void> {
    const { id, channel, users, data } = event;
    const { filter } = this.runtime.application.parts.channels.get(channel) ?? {};
    const isAddressed = users ? users.includes(subscriber.context.user.name) : filter !== undefined;
    if (!isAddressed || !(await this.#renew(subscriber))) return;
    if (!filter || (await filter(subscriber.context, data as never))) subscriber.send({ id, channel, data });
  }
}
