// The least that each operation needs: a bare route and its SQL, with no sign-in, rules, numbers or history.

import { Elysia } from "elysia";
import pg from "pg";

const pool = new pg.Pool({ connectionString: process.env.DATABASE_URL });
const company = Number(process.argv[2]);
const rowsOf = async (name: string, text: string, value: unknown): Promise<object[]> =>
  (await pool.query({ name, text, values: [company, value] })).rows;

const SAVE = `with head as (insert into invoice (company_id, total) values ($1, 641.68) returning id)
  insert into invoice_line (company_id, parent_id, key, position, qty, price, amount)
  select $1, id, n, n, 3, 19.99, 59.97 from head, generate_series(1, $2::int) n returning parent_id`;
const OPEN =
  "select t.total, l.* from invoice t join invoice_line l on (l.company_id, l.parent_id) = (t.company_id, t.id) where t.company_id = $1 and t.id = $2";

const app = new Elysia()
  .get("/lookup/:code", ({ params }) =>
    rowsOf(
      "lookup",
      `select * from product where company_id = $1 and lower(code) collate "C" = lower($2)`,
      params.code,
    ),
  )
  .get("/calc/:qty", ({ params }) => ({ cents: Number(params.qty) * 1999 }))
  .post("/save", () => rowsOf("save", SAVE, 10))
  .get("/open/:id", ({ params }) => rowsOf("open", OPEN, params.id))
  .listen({ hostname: "127.0.0.1", port: 0 });
console.log(`ready at ${app.server?.url.origin}`);
