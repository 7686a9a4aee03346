package dev.knotwork.text;

/** The kinds of diagnostic that recovering a file gives. */
public final class Damage {
    public static final String SYNTAX = "syntax error";
    public static final String CUT_SHORT = "cut short";

    /** A solid, a face, a mesh, a placed part or an item of an unknown type, which a file holds and its model lacks. */
    public static final String UNREAD_SHAPE = "unread shape";

    /** A curve, a point or an untrimmed surface that a file holds and its model lacks. */
    public static final String UNREAD_GEOMETRY = "unread geometry";

    private Damage() {}
}
