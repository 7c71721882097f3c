import { type Context, type Decimal, decimal, round, sum } from "daybook";

const [HUNDRED, HUNDREDTH] = [decimal(100), decimal("0.01")];

type Figures<Name extends string> = Readonly<Record<Name, Decimal>>;
type TaxedLine = Figures<"amount" | "vatRate" | "whtRate">;

/** Exact here; a money field rounds what it is given, once. */
export function lineAmount({
  qty,
  price,
  discount,
}: Figures<"qty" | "price" | "discount">): Figures<"amount"> {
  return { amount: qty.times(price).times(HUNDRED.minus(discount)).times(HUNDREDTH) };
}

/** Taxes the lines of each rate together, since rounding line by line would add up the errors. */
function perRate(
  lines: readonly TaxedLine[],
  name: "vatRate" | "whtRate",
  taxOf: (lines: readonly TaxedLine[], rate: Decimal) => Decimal,
): Decimal {
  const groups = [...Map.groupBy(lines, (line) => line[name].toFixed())];
  return groups.reduce(
    (tax, [rate, group]) => (rate === "0" ? tax : tax.plus(taxOf(group, decimal(rate)))),
    decimal(0),
  );
}

export function totals(
  { pricesIncludeVat, lines }: { pricesIncludeVat: boolean; lines: readonly TaxedLine[] },
  { formats }: Pick<Context, "formats">,
): Figures<"net" | "vat" | "total" | "withheld" | "payable"> {
  const money = (value: Decimal): Decimal => round(value, formats.decimals.money);
  const vatOf = (some: readonly TaxedLine[]): Decimal =>
    perRate(some, "vatRate", (group, rate) =>
      money(
        sum(group, "amount")
          .times(rate)
          .div(pricesIncludeVat ? rate.plus(100) : 100),
      ),
    );
  const netOf = (some: readonly TaxedLine[]): Decimal =>
    sum(some, "amount").minus(pricesIncludeVat ? vatOf(some) : 0);

  const [net, vat] = [netOf(lines), vatOf(lines)];
  const total = net.plus(vat);
  const withheld = perRate(lines, "whtRate", (group, rate) => money(netOf(group).times(rate).div(100)));
  return { net, vat, total, withheld, payable: total.minus(withheld) };
}
