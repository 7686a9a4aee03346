package dev.knotwork;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.knotwork.codec.Codec;
import dev.knotwork.codec.Description;
import dev.knotwork.codec.Document;
import dev.knotwork.codec.Source;
import dev.knotwork.codec.UnreadContent;
import dev.knotwork.files.Unpacking;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.report.Location;
import java.io.IOException;
import java.io.InputStream;
import java.util.Optional;

/** An input that has been parsed by the codec that recognised it. */
record Parsed(Format format, Document document) {
    /** How far the first character that is no space is looked for. */
    private static final int LOOKAHEAD = 4096;

    static Parsed of(InputStream text, Source source) throws IOException {
        byte[] head = Unpacking.peek(text, LOOKAHEAD);
        Location where = Location.of(source.name());
        if (head.length < LOOKAHEAD && new String(head, ISO_8859_1).trim().isEmpty()) {
            throw new KnotworkException(where, "the file is empty");
        }
        Optional<Format> format = first(Codec.Match.YES, head);
        if (format.isEmpty()) {
            WrongFiles.describe(head).ifPresent(wrong -> {
                throw new KnotworkException(where, "this is " + wrong);
            });
            format = first(Codec.Match.POSSIBLY, head);
        }
        Format found = format.orElseThrow(
                () -> new KnotworkException(where, "this is no " + Format.names(Format::isReadable, "or")));
        return new Parsed(found, found.codec.reader().orElseThrow().read(text, source));
    }

    private static Optional<Format> first(Codec.Match match, byte[] head) throws IOException {
        for (Format format : Format.values()) {
            if (format.isReadable() && format.codec.reader().orElseThrow().recognise(head) == match) {
                return Optional.of(format);
            }
        }
        return Optional.empty();
    }

    /** Without the measures. */
    Info info() {
        Description file = document.describe();
        return new Info(
                format,
                file.header(),
                file.units(),
                Info.Product.of(file.roots()),
                file.entities(),
                file.counts(),
                file.types(),
                null,
                file.report().and(UnreadContent.summary(file.beyondTheModel())));
    }
}
