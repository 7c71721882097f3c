const LINES = "blt-02⏎12⏎⏎⏎cbl-02⏎2⏎⏎5⏎led-01⏎24⏎⏎10⏎pvc-03⏎8⏎⏎⏎vlv-02⏎4⏎⏎⏎scr-01⏎10⏎⏎⏎";

const EXAMPLES =
  "pair fields density files buttons layout populate submit sequence tables lookups dialogs listeners workspace";

/** Each screen worth looking at: where it is, and the keys that lead to it. */
export const scenes = [
  { name: "sign-in", path: "/login" },
  { name: "home", path: "/", play: (clerk) => clerk.sees("Running") },
  {
    name: "spotlight",
    path: "/",
    async play(clerk) {
      await clerk.type("{Control+k}ho");
      await clerk.sees("Hotel");
    },
  },
  { name: "keys", path: "/m/invoice/120", play: (clerk) => clerk.type("{F1}") },
  {
    name: "namecard",
    path: "/m/invoice/120",
    async play(clerk) {
      await clerk.type("{Alt+1}{Alt+[}{Alt+f}{Alt+f}{Alt+k}");
      await clerk.sees("Tax ID");
    },
  },
  {
    name: "report",
    path: "/reports/trialBalance",
    async play(clerk) {
      await clerk.type("{Control+s}");
      await clerk.sees("Closing");
    },
  },
  { name: "wizard", path: "/wizards/company/2" },
  {
    name: "invoice",
    path: "/m/invoice/new",
    inDocs: true,
    play: (clerk) => clerk.type(`lotus h⏎⏎PO-5120⏎${LINES}ply-02⏎6⏎`),
  },
  {
    name: "invoice-saved",
    path: "/m/invoice/new",
    play: (clerk) => clerk.type(`cu003⏎⏎PO-5120⏎${LINES.repeat(3)}ply-02⏎⏎⏎⏎ply-03⏎{Control+s}`),
  },
  {
    name: "invoice-problems",
    path: "/m/invoice/new",
    play: (clerk) => clerk.type("zz⏎31/2⏎⏎blt-02⏎7,5⏎⏎120⏎nothing⏎{Control+s}"),
  },
  {
    name: "search",
    path: "/m/invoice/new",
    async play(clerk) {
      await clerk.type("cu003⏎⏎⏎p⏎");
      await clerk.dialog.waitFor();
    },
  },
  { name: "delete", path: "/m/invoice/120", play: (clerk) => clerk.type("{Alt+Delete}") },
  { name: "invoices", path: "/m/invoice" },
  {
    name: "history",
    path: "/m/invoice/118",
    async play(clerk) {
      await clerk.type("⏎⏎PO-77⏎⏎9{Control+s}{Alt+h}");
      await clerk.sees("2. Saved");
      await clerk.type("{Alt+.}");
    },
  },
  { name: "comparison", path: "/m/invoice/118/compare?from=1&to=2" },
  {
    name: "conflict",
    path: "/m/invoice/119",
    async play(clerk, demo) {
      const { version } = (await demo.api("GET", "/invoice/119")).body;
      await demo.api("PUT", "/invoice/119", { version, reference: `PO-${version}` });
      await clerk.type("⏎⏎⏎⏎3{Control+s}");
      await clerk.dialog.waitFor();
    },
  },
  { name: "posted", path: "/m/invoice/7" },
  {
    name: "journal",
    path: "/m/journal/new",
    play: (clerk) => clerk.type("⏎Audit fee⏎6300⏎5000⏎⏎1020⏎⏎4850⏎2220⏎⏎150{Alt+t}Lotus Audit⏎⏎t⏎⏎3⏎5000⏎"),
  },
  { name: "credit-note", path: "/m/creditNote/new", play: (clerk) => clerk.type("{F2}⏎") },
  { name: "role", path: "/m/role/new", play: (clerk) => clerk.type("CLERK⏎Sales clerk⏎{ArrowDown}⏎⏎ ⏎") },
  { name: "filters", path: "/m/invoice?f.total=>9000", play: (clerk) => clerk.sees("in all") },
  { name: "import", path: "/m/invoice/import" },
  { name: "print", path: "/m/invoice/7", play: (clerk) => clerk.type("{Control+p}") },
  { name: "paper", path: "/m/invoice/7/print.html" },
  { name: "theme", path: "/m/theme?from=paper" },
  { name: "customise", path: "/m/invoice/customise" },
  { name: "new-field", path: "/m/invoice/customise", play: (clerk) => clerk.type("{Alt+n}Delivery note⏎⏎") },
  { name: "customer", path: "/m/customer/2" },
  { name: "settings", path: "/m/settings" },
  { name: "product", path: "/m/product/2" },
  ...EXAMPLES.split(" ").map((name) => ({ name: `gallery-${name}`, path: `/gallery?only=${name}` })),
  { name: "not-found", path: "/m/invoice/99999" },
];
