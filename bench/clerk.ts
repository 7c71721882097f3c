import type { Posted } from "../src/forms/protocol.ts";
import { productCode } from "./installation.ts";
import { check } from "./timing.ts";

/** One request on a connection of its own. */
export function ask(url: string, headers: Readonly<Record<string, string>>, body?: object): Promise<string> {
  const { hostname, port, pathname, search } = new URL(url);
  const content = body ? JSON.stringify(body) : "";
  const all = {
    ...headers,
    Host: `${hostname}:${port}`,
    Connection: "close",
    "Content-Type": "application/json",
    "Content-Length": Buffer.byteLength(content),
  };
  const head = Object.entries(all).map(([name, value]) => `${name}: ${value}\r\n`);
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    const socket: Bun.SocketHandler = {
      open: (socket) =>
        void socket.write(
          `${body ? "POST" : "GET"} ${pathname}${search} HTTP/1.1\r\n${head.join("")}\r\n${content}`,
        ),
      data: (_, chunk) => void chunks.push(Buffer.from(chunk)),
      close: () => resolve(Buffer.concat(chunks).toString()),
    };
    Bun.connect({ hostname, port: Number(port), socket }).catch(reject);
  });
}

const TEN = Array.from({ length: 10 }, (_, index) => index);

const carryIn = (html: string): string => html.match(/id="invoice--carry" value="([^"]+)"/)?.[1] ?? "";

/** Sends what the script of an invoice's page sends, and checks each answer. */
export class Clerk {
  #carry = "";
  #saved = "";

  constructor(
    readonly url: string,
    readonly cookie: string,
  ) {}

  async get(path: string, expected: string, body?: object): Promise<string> {
    const text = await ask(this.url + path, { Cookie: this.cookie, "HX-Request": "true" }, body);
    if (!/^HTTP\/1.1 (200|303)/.test(text) || !text.includes(expected))
      check(false, `${path}: ${text.replace(/\r\n.*\r\n/s, " ")}`);
    return text;
  }

  async start(): Promise<this> {
    this.#carry = carryIn(await this.get("/m/invoice/new", "--carry"));
    return this;
  }

  /** Changes the first of ten lines. */
  #change(field: string, text: string, expected: string): Promise<string> {
    const others = { amount: "59.97", vatRate: "7.00%", whtRate: "0.00%" };
    const own = { ...others, qty: "3.00", price: "19.99", discount: "0.00%" };
    const lines = TEN.map((index) => ({ key: `k${index}`, texts: index === 0 ? own : others }));
    const edits = [{ field, line: "k0", text }];
    return this.get("/f/invoice/change", expected, {
      form: "invoice",
      carry: this.#carry,
      head: { pricesIncludeVat: "false" },
      lines,
      edits,
    });
  }

  lookup(product: number): Promise<string> {
    return this.#change("product", productCode(product), `Product ${product}&quot;`);
  }

  calc(run: number): Promise<string> {
    const cents = String(1999 * (4 + (run % 40)));
    return this.#change("qty", String(4 + (run % 40)), `${cents.slice(0, -2)}.${cents.slice(-2)}`);
  }

  /** Resolves to the new invoice's id. */
  async save(run: number): Promise<number> {
    const body = { ...this.#invoice(run), key: crypto.randomUUID() };
    this.#saved = await this.get("/f/invoice/action/submit", "641.68", body);
    return Number(this.#saved.match(/\/m\/invoice\/(\d+)/)?.[1]);
  }

  /** Sends the recovery draft, as a page does after every pause in the typing. */
  keep(run: number): Promise<string> {
    return this.get("/f/invoice/presence", "", { ...this.#invoice(run), work: "keep" });
  }

  /** Gives up the lease on the invoice that was saved last, which every open page is told. */
  leave(): Promise<string> {
    const body = { form: "invoice", carry: carryIn(this.#saved), head: {}, lines: [] };
    return this.get("/f/invoice/presence", "", { ...body, lease: "release", work: "drop" });
  }

  #invoice(run: number): Posted {
    const lines = TEN.map((index) => {
      const product = (run * 10 + index) % 10_000;
      const texts = {
        product: productCode(product),
        description: `Product ${product}`,
        qty: "3.00",
        price: "19.99",
        discount: "0.00%",
        vatRate: "7.00%",
        whtRate: "0.00%",
        amount: "59.97",
      };
      return { key: `k${index}`, texts };
    });
    return { form: "invoice", carry: this.#carry, head: { customer: "C1", section: "HQ" }, lines };
  }

  open(id: number): Promise<string> {
    return this.get(`/m/invoice/${id}`, "641.68");
  }
}
