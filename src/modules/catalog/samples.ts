import { type Context, companySettings, list, save } from "daybook";
import { customer } from "./customer.ts";
import { product } from "./product.ts";
import { section } from "./section.ts";

const PLACES = ["Riverside", "Lotus", "Northgate", "Harbour", "Orchid", "Teakwood", "Sunrise", "Old Town"];
const TRADES = ["Builders", "Hotel", "Engineering"];
const STREETS = ["Canal Road", "Market Street", "Station Road", "Temple Lane", "Airport Road"];
const TOWNS = ["Bangkok 10110", "Chiang Mai 50200", "Phuket 83000", "Khon Kaen 40000"];

/** Code, name and price of the smallest size; each further size costs more. */
const RANGES = [
  ["BLT", "Hex bolts, box of 50,", 85, ["M6", "M8", "M10", "M12"]],
  ["SCR", "Stainless screws, box of 100,", 62, ["25 mm", "40 mm", "60 mm"]],
  ["PVC", "PVC pipe, 4 m,", 48, ["18 mm", "25 mm", "35 mm", "55 mm"]],
  ["CBL", "Copper cable, 50 m,", 640, ["1.5 mm²", "2.5 mm²", "4 mm²"]],
  ["LED", "LED tube, daylight,", 95, ["9 W", "18 W", "24 W"]],
  ["PNT", "Wall paint, white,", 310, ["1 l", "4 l", "9 l"]],
  ["PLY", "Plywood sheet,", 275, ["6 mm", "10 mm", "15 mm", "20 mm"]],
  ["VLV", "Brass ball valve,", 130, ["15 mm", "20 mm", "25 mm"]],
  ["GLV", "Work gloves, 12 pairs,", 144, ["medium", "large"]],
  ["SVC", "Installation,", 900, ["half a day", "one day"]],
] as const;

export async function addSamples(context: Context): Promise<void> {
  const [own] = (await list(context, companySettings)).items;
  await save(
    context,
    companySettings,
    { address: "88 Market Street\nBangkok 10110", taxId: "0105500000001" },
    own,
  );
  await save(context, section, {
    code: "CM",
    name: "Chiang Mai branch",
    address: "18 Canal Road\nChiang Mai 50200",
  });

  const names = TRADES.flatMap((trade) => PLACES.map((place) => `${place} ${trade} Co., Ltd.`));
  for (const [index, name] of names.entries()) {
    await save(context, customer, {
      code: `CU${String(index + 1).padStart(3, "0")}`,
      name,
      taxId: `01055${String(40_000_000 + index * 731_737)}`,
      address: `${7 + index * 13} ${STREETS[index % STREETS.length]}\n${TOWNS[index % TOWNS.length]}`,
    });
  }

  for (const [prefix, name, lowest, sizes] of RANGES) {
    for (const [index, size] of sizes.entries()) {
      const price = `${lowest + Math.floor((lowest * index * 3) / 5)}.${index % 2 ? "50" : "00"}`;
      await save(context, product, {
        code: `${prefix}-0${index + 1}`,
        name: `${name} ${size}`,
        price,
        vatRate: 7,
      });
    }
  }
}
