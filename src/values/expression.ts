import { type Decimal, decimal, round } from "./decimal.ts";
import { toAscii } from "./digits.ts";
import type { Notation } from "./formats.ts";
import { SEPARATORS } from "./formats.ts";
import { readNumeral } from "./numeral.ts";
import { type Parsed, refuse } from "./problem.ts";

const MAX_LENGTH = 100;

/** What nearly every text is, by its decimal mark. */
const PLAIN = { ".": /^\d{1,20}(\.\d{1,20})?$/, ",": /^\d{1,20}(,\d{1,20})?$/ };

class Unreadable extends Error {}

/** Reads a number, or arithmetic such as `12*3.5`. Only the result of arithmetic is rounded. */
export function readNumber(text: string, places: number, notation: Notation): Parsed<Decimal> {
  if (PLAIN[SEPARATORS[notation.separators].mark].test(text))
    return { value: decimal(text.replace(",", ".")) };
  const source = toAscii(text).replaceAll("×", "*").replaceAll("÷", "/");
  const params = { text, example: notation.separators };
  if (source.length > MAX_LENGTH) return refuse("number.invalid", params);
  // To an accountant (5) is minus five; to arithmetic it is five.
  if (/^\([^-+*/()]+\)$/.test(source)) return refuse("number.brackets", params);

  const tokens = source
    .split(/([-+*/()])/)
    .map((token) => token.trim())
    .filter(Boolean);
  const isArithmetic = tokens.length > 2;
  try {
    const value = evaluate(tokens, notation);
    return { value: isArithmetic ? round(value, places) : value };
  } catch (error) {
    if (error instanceof Unreadable) return refuse(error.message, params);
    throw error;
  }
}

function evaluate(tokens: string[], notation: Notation): Decimal {
  const take = (token: string): boolean => tokens[0] === token && tokens.shift() !== undefined;
  const fail = (code = "number.invalid"): never => {
    throw new Unreadable(code);
  };

  function terms(): Decimal {
    let value = factors();
    for (;;) {
      if (take("+")) value = value.plus(factors());
      else if (take("-")) value = value.minus(factors());
      else return value;
    }
  }

  // Divides last, so that 1/3*3 is exactly one.
  function factors(): Decimal {
    let value = signed();
    let divisor: Decimal | undefined;
    for (;;) {
      if (take("*")) value = value.times(signed());
      else if (take("/")) divisor = signed().times(divisor ?? 1);
      else if (divisor?.eq(0)) return fail("number.divisionByZero");
      else return divisor ? value.div(divisor) : value;
    }
  }

  function signed(): Decimal {
    if (take("-")) return operand().neg();
    take("+");
    return operand();
  }

  function operand(): Decimal {
    if (!take("(")) return readNumeral(tokens.shift() ?? "", notation) ?? fail();
    const value = terms();
    return take(")") ? value : fail();
  }

  const value = terms();
  return tokens.length === 0 ? value : fail();
}
