const WRITTEN = /^(Ctrl\+)?(Alt\+)?(Shift\+)?([^a-z+\s]|[A-Z][A-Za-z\d]+)$/;

/** What a record's screen, and the window round it, use already. */
const TAKEN = new RegExp(
  `^(${[
    "Ctrl\\+([KPS]|Shift\\+S)",
    "Alt\\+([A-IK-OQ-SUW-Y.[\\]]|Arrow(Up|Down)|Page(Up|Down)|Home|End|Delete)",
    "Alt\\+Shift\\+([ABCEINORSTUW]|Arrow(Left|Right))",
    "F[1289]",
  ].join("|")})$`,
);

/** What to change, if a definition cannot have these keys. */
export function adviceOnKeys(keys: string): string | undefined {
  if (!WRITTEN.test(keys))
    return `write the keys "${keys}" like "Alt+P" or "Ctrl+Alt+Shift+P", in that order.`;
  return TAKEN.test(keys)
    ? `the screen uses ${keys} already. Alt with J, P, T, Z or a digit is free, and so are most with Alt+Shift.`
    : undefined;
}
