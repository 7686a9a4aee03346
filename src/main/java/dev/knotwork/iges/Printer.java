package dev.knotwork.iges;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.knotwork.iges.syntax.Line;
import dev.knotwork.report.KnotworkException;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;

/** Prints a file as 80-column lines, and works out the numbers that tie its sections together. */
final class Printer {
    private static final int MOST_LINES = 9_999_999;

    /** So many lines go to the stream at once. */
    private static final int LINES_PER_BLOCK = 2048;

    private final OutputStream out;
    private final byte[] block = new byte[LINES_PER_BLOCK * (Line.WIDTH + 1)];

    /** What ends the last line: the letter of its section, its number, and a line feed. */
    private final byte[] tail = new byte[Line.WIDTH + 1 - Line.DATA];

    private final StringBuilder totals = new StringBuilder();

    /** Where the next line starts in the block. */
    private int size;

    Printer(OutputStream out) {
        this.out = out;
    }

    void print(IgesFile file) throws IOException {
        long lines = 0;
        for (Entity entity : file.entities()) {
            lines += linesOf(entity);
        }
        if (Math.max(2L * file.entities().size(), lines) > MOST_LINES) {
            throw new KnotworkException(
                    "the model is too large for IGES, whose sections end at " + MOST_LINES + " lines");
        }
        open('S');
        for (String text : file.start().isEmpty() ? List.of("") : file.start()) {
            byte[] bytes = text.stripTrailing().getBytes(ISO_8859_1);
            for (int at = 0; at == 0 || at < bytes.length; at += Line.DATA) {
                line(bytes, at, Math.min(Line.DATA, bytes.length - at));
            }
        }
        next('G');
        byte[] global = file.global().mended().text;
        for (int at = 0; at < global.length; at += Line.DATA + 1) {
            line(global, at, Line.DATA);
        }
        next('D');
        int first = 1;
        for (Entity entity : file.entities()) {
            entry(entity, first);
            first += linesOf(entity);
        }
        next('P');
        for (Entity entity : file.entities()) {
            parameters(entity);
        }
        next('T');
        line(totals.toString().getBytes(ISO_8859_1), 0, totals.length());
        out.write(block, 0, size);
        out.flush();
    }

    private static int linesOf(Entity entity) {
        return entity.text.length / (Line.PARAMETERS + 1);
    }

    private void entry(Entity entity, int firstLine) throws IOException {
        byte[] entry = entity.entry.clone();
        set(entity, entry, Entity.Field.TYPE_AGAIN, entity.type());
        set(entity, entry, Entity.Field.PARAMETERS, firstLine);
        set(entity, entry, Entity.Field.LINES, linesOf(entity));
        for (int at = 0; at < entry.length; at += Line.DATA) {
            line(entry, at, Line.DATA);
        }
    }

    private static void set(Entity entity, byte[] entry, Entity.Field field, int value) {
        if (entity.get(field) != value) {
            field.put(entry, value);
        }
    }

    private void parameters(Entity entity) throws IOException {
        byte[] pointer = new byte[Line.DATA - Line.PARAMETERS];
        Line.put(pointer, 0, pointer.length, entity.number());
        for (int at = 0; at < entity.text.length; at += Line.PARAMETERS + 1) {
            System.arraycopy(entity.text, at, block, size, Line.PARAMETERS);
            System.arraycopy(pointer, 0, block, size + Line.PARAMETERS, pointer.length);
            endLine();
        }
    }

    private void line(byte[] bytes, int from, int length) throws IOException {
        System.arraycopy(bytes, from, block, size, length);
        Arrays.fill(block, size + length, size + Line.DATA, (byte) ' ');
        endLine();
    }

    private void endLine() throws IOException {
        // The number counts up in its digits, which takes no division.
        int digit = Line.NUMBER;
        while (tail[digit] == '9') {
            tail[digit--] = '0';
        }
        tail[digit] = (byte) (tail[digit] == ' ' ? '1' : tail[digit] + 1);
        System.arraycopy(tail, 0, block, size + Line.DATA, tail.length);
        size += Line.WIDTH + 1;
        if (size == block.length) {
            out.write(block);
            size = 0;
        }
    }

    private void open(char section) {
        tail[0] = (byte) section;
        Line.put(tail, 1, Line.NUMBER + 1, 0);
        tail[Line.NUMBER + 1] = '\n';
    }

    /** The Terminate section repeats the letter and the number of each section's last line. */
    private void next(char section) {
        totals.append(new String(tail, 0, Line.NUMBER + 1, ISO_8859_1));
        open(section);
    }
}
