package dev.knotwork.step.syntax;

/** A way in which tokens depart from the standard and are read all the same. */
enum Departure {
    LOWER_CASE("lower case", "a keyword is not in upper case"),
    LOOSE_REAL("malformed real", "a real lacks its point, or a digit before that"),
    RAW_TEXT(
            "guessed encoding",
            "a string has bytes that are neither ASCII nor UTF-8; shown as Latin-1, unless --encoding names another");

    final String kind;
    final String message;

    Departure(String kind, String message) {
        this.kind = kind;
        this.message = message;
    }
}
