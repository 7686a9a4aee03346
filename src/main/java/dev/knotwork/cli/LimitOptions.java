package dev.knotwork.cli;

import dev.knotwork.report.KnotworkException;
import dev.knotwork.report.Limit;
import dev.knotwork.report.Limits;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine.Option;

/** The flags of {@link Limits}. */
final class LimitOptions {
    private static final Pattern AMOUNT = Pattern.compile("(\\d{1,18})(?:([KMGT])B?)?", Pattern.CASE_INSENSITIVE);

    private final Map<Limit, String> given = new EnumMap<>(Limit.class);

    @Option(
            names = "--limit-file-size",
            paramLabel = "BYTES",
            description = "Refuse a larger file; as in 500M. By default 32G.")
    void fileSize(String most) {
        given.put(Limit.FILE_SIZE, most);
    }

    @Option(
            names = "--limit-unpacked-size",
            paramLabel = "BYTES",
            description = "Refuse a file that unpacks to more. By default 32G.")
    void unpackedSize(String most) {
        given.put(Limit.UNPACKED_SIZE, most);
    }

    @Option(
            names = "--limit-packing-ratio",
            paramLabel = "N",
            description = "Refuse a file that unpacks to more than N times its size. By default 200.")
    void packingRatio(String most) {
        given.put(Limit.PACKING_RATIO, most);
    }

    @Option(
            names = "--limit-nesting",
            paramLabel = "N",
            description = "Refuse deeper lists, references and assemblies. By default 100.")
    void nesting(String most) {
        given.put(Limit.NESTING, most);
    }

    @Option(
            names = "--limit-degree",
            paramLabel = "N",
            description = "Refuse a spline of a higher degree. By default 100.")
    void degree(String most) {
        given.put(Limit.DEGREE, most);
    }

    @Option(
            names = "--limit-count",
            paramLabel = "N",
            description = "Refuse an entity with more points or members. By default 50 million.")
    void count(String most) {
        given.put(Limit.COUNT, most);
    }

    @Option(
            names = "--limit-placements",
            paramLabel = "N",
            description = "Refuse an assembly that expands to more. By default 2 million.")
    void placements(String most) {
        given.put(Limit.PLACEMENTS, most);
    }

    Limits limits() {
        Limits limits = Limits.DEFAULT;
        for (Map.Entry<Limit, String> each : given.entrySet()) {
            Matcher amount = AMOUNT.matcher(each.getValue());
            if (!amount.matches() || Long.parseLong(amount.group(1)) == 0) {
                throw new KnotworkException("the limit on " + each.getKey()
                        + " must be a positive whole number, perhaps with K, M, G or T; not '" + each.getValue() + "'");
            }
            int power = amount.group(2) == null
                    ? 0
                    : 1 + "KMGT".indexOf(amount.group(2).toUpperCase(Locale.ROOT));
            limits = limits.with(each.getKey(), (long) Math.scalb(Double.parseDouble(amount.group(1)), 10 * power));
        }
        return limits;
    }
}
