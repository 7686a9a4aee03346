package dev.knotwork.step.syntax;

/** What one cell of a {@link Tape} holds. */
public enum Cell {
    /** The name of a record or a typed value. The list of its parameters follows. */
    KEYWORD,
    /** A list, or the records of a complex instance. Its members follow. */
    LIST,
    INTEGER,
    REAL,
    STRING,
    BINARY,
    ENUMERATION,
    REFERENCE,
    /** Edition 3's {@code @1}, {@code #NAME}, {@code @NAME} and {@code <resource>}. */
    SYMBOL,
    UNSET,
    DERIVED
}
