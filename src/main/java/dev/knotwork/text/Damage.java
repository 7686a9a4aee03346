package dev.knotwork.text;

/** The kinds of diagnostic that recovering a file gives. */
public final class Damage {
    public static final String SYNTAX = "syntax error";
    public static final String CUT_SHORT = "cut short";

    private Damage() {}
}
