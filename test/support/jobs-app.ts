import { application, refusal } from "daybook";

/** Waits at 50% until it is cancelled or its process is killed, but only on its first try. */
const stall = (name, retries) => ({
  name,
  label: name,
  retries,
  async run({ db }, _, progress, id) {
    const { data } = await db
      .selectFrom("daybook_job")
      .select("data")
      .where("id", "=", id)
      .executeTakeFirst();
    await db.updateTable("daybook_job").set({ data: "1" }).where("id", "=", id).execute();
    while (!data)
      await progress
        .part(40, 60)
        .report(50, "Stalling")
        .then(() => Bun.sleep(20));
    return { message: "Second try" };
  },
});

export const jobs = {
  once: stall("once", 0),
  again: stall("again", 1),
  refused: { name: "refused", label: "Refused", run: () => Promise.reject(refusal(422, "Out of paper")) },
};

export default application({
  modules: [{ name: "m", label: "M", definitions: [], jobs: Object.values(jobs) }],
});
