package dev.knotwork.iges;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.knotwork.iges.syntax.Line;
import dev.knotwork.report.KnotworkException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** Prints a file as 80-column lines, and works out the numbers that tie its sections together. */
final class Printer {
    private static final int MOST_LINES = 9_999_999;

    private final OutputStream out;
    private final byte[] line = new byte[Line.WIDTH + 1];
    private final StringBuilder totals = new StringBuilder();
    private int count;

    Printer(OutputStream out) {
        this.out = new BufferedOutputStream(out, 1 << 16);
        line[Line.WIDTH] = '\n';
    }

    void print(IgesFile file) throws IOException {
        if (Math.max(
                        2L * file.entities().size(),
                        file.entities().stream().mapToLong(Printer::linesOf).sum())
                > MOST_LINES) {
            throw new KnotworkException(
                    "the model is too large for IGES, whose sections end at " + MOST_LINES + " lines");
        }
        for (String text : file.start().isEmpty() ? List.of("") : file.start()) {
            byte[] bytes = text.stripTrailing().getBytes(ISO_8859_1);
            for (int at = 0; at == 0 || at < bytes.length; at += Line.DATA) {
                fill(bytes, at, Math.min(Line.DATA, bytes.length - at));
                emit('S');
            }
        }
        close('S');
        byte[] global = file.global().mended().text;
        for (int at = 0; at < global.length; at += Line.DATA + 1) {
            fill(global, at, Line.DATA);
            emit('G');
        }
        close('G');
        entries(file.entities());
        parameters(file.entities());
        fill(totals.toString().getBytes(ISO_8859_1), 0, totals.length());
        emit('T');
        out.flush();
    }

    private static int linesOf(Entity entity) {
        return entity.text.length / (Line.PARAMETERS + 1);
    }

    private void entries(List<Entity> entities) throws IOException {
        int first = 1;
        for (Entity entity : entities) {
            byte[] entry = entity.entry.clone();
            set(entity, entry, Entity.Field.TYPE_AGAIN, entity.type());
            set(entity, entry, Entity.Field.PARAMETERS, first);
            set(entity, entry, Entity.Field.LINES, linesOf(entity));
            first += linesOf(entity);
            for (int at = 0; at < entry.length; at += Line.DATA) {
                fill(entry, at, Line.DATA);
                emit('D');
            }
        }
        close('D');
    }

    private static void set(Entity entity, byte[] entry, Entity.Field field, int value) {
        if (entity.get(field) != value) {
            field.put(entry, value);
        }
    }

    private void parameters(List<Entity> entities) throws IOException {
        for (Entity entity : entities) {
            for (int at = 0; at < entity.text.length; at += Line.PARAMETERS + 1) {
                fill(entity.text, at, Line.PARAMETERS);
                Line.put(line, Line.PARAMETERS, Line.DATA, entity.number());
                emit('P');
            }
        }
        close('P');
    }

    private void fill(byte[] bytes, int from, int length) {
        System.arraycopy(bytes, from, line, 0, length);
        Arrays.fill(line, length, Line.DATA, (byte) ' ');
    }

    private void emit(char section) throws IOException {
        line[Line.DATA] = (byte) section;
        Line.put(line, Line.DATA + 1, Line.WIDTH, ++count);
        out.write(line);
    }

    private void close(char section) {
        totals.append(String.format(Locale.ROOT, "%c%7d", section, count));
        count = 0;
    }
}
