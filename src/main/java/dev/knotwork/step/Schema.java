package dev.knotwork.step;

/** The application protocols in which STEP is written. */
public enum Schema {
    AP203,
    AP214,
    AP242
}
