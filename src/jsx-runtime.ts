// What TSX compiles to, so that an application needs no dependency besides Daybook.
export * from "preact/jsx-runtime";
