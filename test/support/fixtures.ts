/** Every record of every stored definition, as the API reads it, by its path. */
export async function recordsOf(company) {
  const records = {};
  for (const { name, kind } of company.context.application.definitions.values()) {
    if (kind === "form") continue;
    for (const { id } of (await company.api("GET", `/${name}?limit=1000`)).body.items)
      records[`/${name}/${id}`] = (await company.api("GET", `/${name}/${id}`)).body;
  }
  return records;
}
