package dev.knotwork.report;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * How a file is read.
 *
 * @param encoding of text whose bytes are not valid UTF-8; if null, Latin-1 is guessed, with a warning
 * @param recover whether to take what can be had from a damaged file, and report the rest
 */
public record ReadOptions(Limits limits, @Nullable Charset encoding, boolean recover) {
    public static final ReadOptions DEFAULT = new ReadOptions(Limits.DEFAULT, null, false);
}
