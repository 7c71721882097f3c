const SIGNATURES: readonly [string, RegExp][] = [
  ["image/png", /^89504e470d0a1a0a/],
  ["image/jpeg", /^ffd8ff/],
  ["image/gif", /^474946383[79]61/],
  ["image/webp", /^52494646.{8}57454250/],
  ["application/pdf", /^255044462d/],
];

export const UNKNOWN_TYPE = "application/octet-stream";

/**
 * A file's type by its content, never by what its sender says. Only types that cannot run a script
 * in this site are recognised, which leaves out HTML and SVG.
 */
export function mediaTypeOf(content: Uint8Array, name: string): string {
  const start = content.subarray(0, 12).toHex();
  const known = SIGNATURES.find(([, signature]) => signature.test(start))?.[0];
  return known ?? (/\.(txt|csv|md)$/i.test(name) ? "text/plain; charset=utf-8" : UNKNOWN_TYPE);
}
