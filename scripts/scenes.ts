const LINES = "blt-02⏎12⏎⏎⏎cbl-02⏎2⏎⏎5⏎led-01⏎24⏎⏎10⏎pvc-03⏎8⏎⏎⏎vlv-02⏎4⏎⏎⏎scr-01⏎10⏎⏎⏎";

const EXAMPLES =
  "pair fields density files buttons layout populate submit sequence tables lookups dialogs listeners";

/** Each screen worth looking at: where it is, and the keys that lead to it. */
export const scenes = [
  { name: "sign-in", path: "/login" },
  { name: "home", path: "/" },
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
  { name: "delete", path: "/m/invoice/7", play: (clerk) => clerk.type("{Alt+Delete}") },
  { name: "invoices", path: "/m/invoice" },
  { name: "customer", path: "/m/customer/2" },
  { name: "settings", path: "/m/settings" },
  { name: "product", path: "/m/product/2" },
  ...EXAMPLES.split(" ").map((name) => ({ name: `gallery-${name}`, path: `/gallery?only=${name}` })),
  { name: "not-found", path: "/m/invoice/99999" },
];
