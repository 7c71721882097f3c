import { type Context, date, workingDate } from "daybook";

/** The prompt of most reports: from the start of the working month or year, to the working date. */
export function periodPrompt(since: "month" | "year") {
  const start = ({ formats }: Context): string =>
    since === "month" ? `${formats.workingDate.slice(0, 7)}-01` : `${formats.workingDate.slice(0, 4)}-01-01`;
  return {
    from: date({ required: true, default: start }),
    to: date({ required: true, default: workingDate }),
  };
}
