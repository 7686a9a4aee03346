package dev.knotwork;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells what a file is that is given by mistake. */
final class WrongFiles {
    private static final String MESH = "which Knotwork writes but cannot read";
    private static final int STL_HEADER = 84;
    private static final int STL_TRIANGLE = 50;

    /** Each pattern is for the start of a file, in lower case. */
    private static final List<Map.Entry<String, String>> KINDS = List.of(
            Map.entry("version https://git-lfs", "a Git LFS pointer; fetch the file itself with 'git lfs pull'"),
            Map.entry(
                    "<.*(iso_10303_28|iso10303-28|<(\\w+:)?uos\\b|bo_model)",
                    "STEP XML, which is not supported; export it as Part 21 (.step)"),
            Map.entry(
                    "<.*((!doctype\\s+|<)html|head>|body>|title>)|<html",
                    "an HTML page, such as a failed download leaves"),
            Map.entry("<[?!a-z]", "XML, and no STEP, IGES or Knotwork JSON"),
            Map.entry("solid\\b.*(facet\\s+normal|endsolid)", "an STL mesh, " + MESH),
            Map.entry("gltf\\x02", "a GLB mesh, " + MESH),
            Map.entry("ply\\s+format", "a PLY mesh, and no STEP, IGES or Knotwork JSON"),
            Map.entry("%pdf-", "a PDF document"),
            Map.entry("7z\\xbc\\xaf|rar!|bzh\\d|\\xfd7zxz", "an archive other than gzip or zip; unpack it first"));

    private WrongFiles() {}

    /** From its first bytes. */
    static Optional<String> describe(byte[] head) {
        String text = new String(head, ISO_8859_1).trim().toLowerCase(Locale.ROOT);
        if (text.startsWith("iso-10303-21") || text.startsWith("{")) {
            return Optional.empty();
        }
        return KINDS.stream()
                .filter(kind -> Pattern.compile(kind.getKey(), Pattern.DOTALL)
                        .matcher(text)
                        .lookingAt())
                .map(Map.Entry::getValue)
                .findFirst()
                .or(() -> Optional.of("an STL mesh, " + MESH).filter(stl -> isBinaryStl(head)));
    }

    /** Its count of triangles has a zero byte, which text lacks, and its first normal is a unit vector or none. */
    private static boolean isBinaryStl(byte[] head) {
        if (head.length < STL_HEADER + STL_TRIANGLE) {
            return false;
        }
        ByteBuffer bytes = ByteBuffer.wrap(head).order(ByteOrder.LITTLE_ENDIAN);
        int count = bytes.getInt(STL_HEADER - Integer.BYTES);
        float square = (float) IntStream.range(0, 3)
                .mapToDouble(i -> bytes.getFloat(STL_HEADER + i * Float.BYTES))
                .map(value -> value * value)
                .sum();
        return count > 0 && count >> 24 == 0 && (bytes.getLong(STL_HEADER) == 0 || Math.abs(square - 1) < 0.01);
    }
}
