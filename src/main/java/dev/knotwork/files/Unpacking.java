package dev.knotwork.files;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.knotwork.report.KnotworkException;
import dev.knotwork.report.Location;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.SequenceInputStream;
import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.function.LongConsumer;
import java.util.function.UnaryOperator;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.input.BOMInputStream;
import org.apache.commons.io.input.CloseShieldInputStream;
import org.apache.commons.io.input.ProxyInputStream;
import org.apache.commons.io.input.ReaderInputStream;

/** Unpacks gzip and zip, and reads a byte-order mark, so that what is left are bytes in which ASCII is ASCII. */
public final class Unpacking {
    private Unpacking() {}

    /**
     * The text within a stream, which can be looked into with {@link #peek}.
     *
     * @param watcher is told how many bytes have come of unpacking
     */
    public static InputStream text(InputStream raw, String name, boolean recover, LongConsumer watcher)
            throws IOException {
        return buffered(decoded(buffered(unpacked(
                buffered(raw), name, packed -> new Metered(recover ? untilItBreaks(packed) : packed, watcher)))));
    }

    /** The text then lacks its end, which its reader reports. */
    private static InputStream untilItBreaks(InputStream unpacking) {
        return new ProxyInputStream(unpacking) {
            @Override
            protected void handleIOException(IOException e) throws IOException {
                if (!(e instanceof EOFException)) {
                    throw e;
                }
            }
        };
    }

    private static InputStream unpacked(InputStream in, String name, UnaryOperator<InputStream> watched)
            throws IOException {
        String magic = HexFormat.of().formatHex(peek(in, 4));
        if (magic.startsWith("1f8b")) {
            return watched.apply(new GZIPInputStream(in, 1 << 16));
        }
        if (!magic.equals("504b0304")) {
            return in;
        }
        // Names are only passed over, and Latin-1 accepts any bytes.
        ZipInputStream archive = new ZipInputStream(in, ISO_8859_1);
        if (!nextFile(archive)) {
            throw new KnotworkException(Location.of(name), "the zip archive holds no file");
        }
        InputStream end = new InputStream() {
            @Override
            public int read(byte[] buffer, int offset, int length) throws IOException {
                return read();
            }

            @Override
            public int read() throws IOException {
                if (nextFile(archive)) {
                    throw new KnotworkException(
                            Location.of(name), "the zip archive holds several files; unpack it first");
                }
                return -1;
            }
        };
        return watched.apply(new SequenceInputStream(CloseShieldInputStream.wrap(archive), end));
    }

    /** Passes over folders, and over the attribute files that macOS adds. */
    private static boolean nextFile(ZipInputStream archive) throws IOException {
        ZipEntry entry = archive.getNextEntry();
        while (entry != null && (entry.isDirectory() || entry.getName().startsWith("__MACOSX/"))) {
            entry = archive.getNextEntry();
        }
        return entry != null;
    }

    private static InputStream decoded(InputStream in) throws IOException {
        byte[] head = peek(in, 4);
        if (head.length > 1 && head[0] > 0 && head[1] != 0) {
            // No mark starts with a character of ASCII, and UTF-16 would have a zero after it.
            return in;
        }
        BOMInputStream unmarked = BOMInputStream.builder()
                .setInputStream(in)
                .setByteOrderMarks(
                        ByteOrderMark.UTF_8,
                        ByteOrderMark.UTF_16LE,
                        ByteOrderMark.UTF_16BE,
                        ByteOrderMark.UTF_32LE,
                        ByteOrderMark.UTF_32BE)
                .get();
        String charset = unmarked.hasBOM() ? unmarked.getBOMCharsetName() : "UTF-8";
        // Every format starts in ASCII, so a zero in every other byte gives away UTF-16 that has no mark.
        if (!unmarked.hasBOM()
                && head.length == 4
                && (head[0] == 0) != (head[1] == 0)
                && (head[2] == 0) != (head[3] == 0)
                && (head[0] == 0) == (head[2] == 0)) {
            charset = head[0] == 0 ? "UTF-16BE" : "UTF-16LE";
        }
        return charset.equals("UTF-8")
                ? unmarked
                : ReaderInputStream.builder()
                        .setReader(new InputStreamReader(unmarked, Charset.forName(charset)))
                        .setCharset(UTF_8)
                        .get();
    }

    private static InputStream buffered(InputStream in) {
        return in instanceof BufferedInputStream ? in : new BufferedInputStream(in);
    }

    /** Up to so many of the next bytes, which stay to be read. */
    public static byte[] peek(InputStream in, int count) throws IOException {
        in.mark(count);
        byte[] head = in.readNBytes(count);
        in.reset();
        return head;
    }
}
