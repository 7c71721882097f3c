import { pressing, type Scene, typing } from "./scene.ts";

const STORED = "customer/2 product/2 account/2 section/1 user/1 settings postingAccounts";
const NEW = "user numberPattern closedPeriod moduleSwitch printTemplate namecard language wording";
const CUSTOMISE = "/m/invoice/customise";

/** Master records, settings and the editors. */
export const administration: Scene[] = [
  ...STORED.split(" ").map((path) => ({ name: `record-${path.split("/")[0]}`, path: `/m/${path}` })),
  ...NEW.split(" ").map((name) => ({ name: `new-${name}`, path: `/m/${name}/new` })),
  {
    name: "new-role",
    path: "/m/role/new",
    play: ({ clerk }) => clerk.type("CLERK⏎Sales clerk⏎{ArrowDown}⏎⏎ ⏎"),
  },
  { name: "problem-over-help", path: "/m/language/new", play: typing("1⏎{Control+s}", ".help ~ .problem") },
  { name: "line-dialog", path: "/m/role/new", play: typing("CLERK⏎Sales clerk⏎{ArrowDown}{Alt+e}") },
  { name: "camera", path: "/m/product/2", play: pressing("[data-file-action=take]") },
  { name: "companies", path: "/companies" },
  { name: "new-company", path: "/companies", play: typing("{Alt+n}") },
  { name: "theme", path: "/m/theme" },
  { name: "theme-paper", path: "/m/theme?from=paper" },
  { name: "customise", path: CUSTOMISE },
  { name: "new-field", path: CUSTOMISE, play: typing("{Alt+n}Delivery note⏎⏎") },
  { name: "field-settings", path: CUSTOMISE, play: pressing("#field-tiles [id^=settings-]") },
  { name: "reword", path: "/m/invoice/new", play: typing("{Alt+Shift+w}⏎") },
  ...[0, 1, 2, 3, 4, 5, 6].map((page) => ({ name: `wizard-${page}`, path: `/wizards/company/${page}` })),
];
