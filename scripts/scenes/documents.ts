import { DIALOG, type Scene, typing } from "./scene.ts";

const LINES = "blt-02⏎12⏎⏎⏎cbl-02⏎2⏎⏎5⏎led-01⏎24⏎⏎10⏎pvc-03⏎8⏎⏎⏎vlv-02⏎4⏎⏎⏎scr-01⏎10⏎⏎⏎";
const JOURNAL = "⏎Audit fee⏎6300⏎5000⏎⏎1020⏎⏎4850⏎2220⏎⏎150";
const [NEW, SAVED, POSTED] = ["/m/invoice/new", "/m/invoice/120", "/m/invoice/7"];

/** Typing documents, and all that a record's toolbar reaches. */
export const documents: Scene[] = [
  {
    name: "invoice",
    path: NEW,
    inDocs: true,
    play: ({ clerk }) => clerk.type(`lotus h⏎⏎PO-5120⏎${LINES}ply-02⏎6⏎`),
  },
  {
    name: "invoice-saved",
    path: NEW,
    play: typing(`cu003⏎⏎PO-5120⏎${LINES.repeat(3)}ply-02⏎⏎⏎⏎ply-03⏎{Control+s}`, "#tool-print"),
  },
  {
    name: "invoice-problems",
    path: NEW,
    play: typing("zz⏎31/2⏎⏎blt-02⏎7,5⏎⏎120⏎nothing⏎{Control+s}", ".problem"),
  },
  {
    name: "messages",
    path: NEW,
    async play({ clerk, shows }) {
      await clerk.type("⏎31/2⏎{Control+s}");
      await shows("#messages[data-count]:not([data-count=''])");
      await clerk.type("{F8}");
      await shows(DIALOG);
    },
  },
  { name: "search", path: NEW, play: typing("cu003⏎⏎⏎p⏎") },
  { name: "leave", path: NEW, play: typing("cu003⏎{Alt+l}") },
  { name: "posted", path: POSTED },
  { name: "journal-posted", path: "/m/journal/7" },
  { name: "more", path: SAVED, play: typing("{Alt+.}", ".more-menu") },
  { name: "delete", path: SAVED, play: typing("{Alt+Delete}") },
  { name: "post", path: SAVED, play: typing("{Alt+p}") },
  { name: "copy", path: SAVED, play: typing("{Control+Shift+s}") },
  { name: "rename", path: "/m/customer/2", play: typing("{Alt+Shift+r}") },
  { name: "template", path: SAVED, play: typing("{Alt+Shift+t}") },
  { name: "templates", path: SAVED, play: typing("{Alt+Shift+n}") },
  { name: "print", path: POSTED, play: typing("{Control+p}") },
  { name: "paper", path: `${POSTED}/print.html` },
  { name: "search-pane", path: SAVED, play: typing("{Alt+f}", "#search-pane [data-option]") },
  { name: "attachments", path: SAVED, play: typing("{Alt+b}", "#attach") },
  {
    name: "info",
    path: SAVED,
    async play({ clerk, shows }) {
      await clerk.type("{Alt+h}");
      await clerk.page.click("#side-info");
      await shows(".facts");
    },
  },
  { name: "history", path: "/m/invoice/118", play: typing("{Alt+h}", ".history ins") },
  { name: "comparison", path: "/m/invoice/118/compare?from=1&to=2" },
  {
    name: "namecard",
    path: SAVED,
    async play({ clerk, t }) {
      await clerk.type("{Alt+k}");
      await clerk.sees(t("Tax ID"));
    },
  },
  {
    name: "conflict",
    path: "/m/invoice/119",
    async play({ clerk, demo, shows }) {
      const { version } = (await demo.api("GET", "/invoice/119")).body as { version: number };
      await demo.api("PUT", "/invoice/119", { version, reference: `PO-${version}` });
      await clerk.type("⏎⏎⏎⏎3{Control+s}");
      await shows("#conflict");
    },
  },
  {
    name: "lease",
    async path({ demo }) {
      const colleague = await demo.colleague([{ module: "invoice", edit: true }]);
      await colleague.fetch("/m/invoice/117");
      return "/m/invoice/117";
    },
    play: ({ shows }) => shows("[data-lease]"),
  },
  {
    name: "recovery",
    path: NEW,
    async play({ clerk, shows }) {
      const kept = clerk.page.waitForResponse("**/presence");
      await clerk.type("cu003⏎⏎⏎blt-02⏎");
      await kept;
      await clerk.page.reload();
      await shows("#recovery-offer");
    },
  },
  {
    name: "wrong-month",
    path: SAVED,
    async play({ clerk, demo, shows }) {
      await demo.fetch("/working-date", { method: "POST", body: "date=2020-01-15" });
      await clerk.type("{Control+s}");
      await shows("#wrong-month").finally(() => demo.fetch("/working-date", { method: "POST" }));
    },
  },
  { name: "journal", path: "/m/journal/new", play: ({ clerk }) => clerk.type(JOURNAL) },
  { name: "journal-tax", path: "/m/journal/new", play: typing(`${JOURNAL}{Alt+t}Lotus Audit⏎⏎t⏎⏎3⏎5000⏎`) },
  { name: "credit-note", path: "/m/creditNote/new", play: ({ clerk }) => clerk.type("{F2}⏎") },
  { name: "not-found", path: "/m/invoice/99999" },
];
