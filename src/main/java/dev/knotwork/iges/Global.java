package dev.knotwork.iges;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.knotwork.concurrent.Lazy;
import dev.knotwork.iges.syntax.Delimiters;
import dev.knotwork.iges.syntax.Fields;
import dev.knotwork.iges.syntax.FreeText;
import dev.knotwork.iges.syntax.Line;
import dev.knotwork.space.LengthUnit;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.UnaryOperator;

/** The Global section. Fields are counted from 1, as the specification counts them. */
public final class Global {
    public static final int PRODUCT = 3;
    public static final int FILE_NAME = 4;
    public static final int SYSTEM = 5;
    public static final int PREPROCESSOR = 6;
    public static final int SCALE = 13;
    public static final int UNIT_FLAG = 14;
    public static final int UNIT_NAME = 15;
    public static final int GRADATIONS = 16;
    public static final int LINE_WIDTH = 17;
    public static final int TIME = 18;
    public static final int RESOLUTION = 19;
    public static final int AUTHOR = 21;
    public static final int ORGANIZATION = 22;
    public static final int VERSION = 23;
    private static final int REACH = 20;

    /** The fields that have no default, apart from the resolution. */
    private static final List<Integer> REQUIRED =
            List.of(PRODUCT, FILE_NAME, SYSTEM, PREPROCESSOR, 7, 8, 9, 10, 11, LINE_WIDTH, TIME);

    /** The versions of the specification, from flag 1. */
    private static final List<String> VERSIONS = List.of(
            "1.0",
            "ANSI Y14.26M-1981",
            "2.0",
            "3.0",
            "ASME/ANSI Y14.26M-1987",
            "4.0",
            "ASME Y14.26M-1989",
            "5.0",
            "5.1",
            "5.2",
            "5.3");

    /** The units by their flag, from 1. Flag 3 leaves it to the name. */
    private static final List<String> UNIT_NAMES =
            List.of("INCH", "MM", "", "FT", "MI", "M", "KM", "MIL", "UM", "CM", "UIN");

    /** The time of a new file, so that the same model gives the same bytes. */
    private static final String EPOCH = "19700101.000000";

    final Delimiters delimiters;
    final byte[] text;

    /** Text that was written here is well formed. It is seldom read again, and starting the parser takes a while. */
    private final boolean written;

    private final Lazy<Fields> fields;

    /** The text of a file. */
    Global(byte[] text) {
        this(text, false);
    }

    private Global(byte[] text, boolean written) {
        this.text = text;
        this.written = written;
        this.delimiters = Delimiters.of(text);
        this.fields = new Lazy<>(() -> Fields.parse(text, delimiters));
    }

    Fields fields() {
        return fields.get();
    }

    /**
     * For a new file of version 5.3, in a unit that {@link #hasFlag}.
     *
     * @param reach the largest coordinate, or 0 if it is not known
     */
    public static Global of(String product, LengthUnit unit, double resolution, double reach) {
        int flag = flag(unit);
        return new Global(
                new FreeText(Line.DATA, Delimiters.USUAL)
                        .string(",")
                        .string(";")
                        .string(product)
                        .string(product)
                        .string("Knotwork")
                        .string("Knotwork")
                        .integers(Integer.SIZE, 38, 6, 308, 15)
                        .string(product)
                        .reals(1)
                        .integers(flag)
                        .string(nameOf(unit))
                        .integers(1)
                        .reals(resolution)
                        .string(EPOCH)
                        .reals(resolution, reach)
                        .string("")
                        .string("")
                        .integers(VERSIONS.size(), 0)
                        .string(EPOCH)
                        .end(""),
                true);
    }

    public static boolean hasFlag(LengthUnit unit) {
        return flag(unit) > 0;
    }

    /** For a unit that {@link #hasFlag}. */
    public static String nameOf(LengthUnit unit) {
        return UNIT_NAMES.get(flag(unit) - 1);
    }

    /** 0 if it has none. */
    public static int flag(LengthUnit unit) {
        return UNIT_NAMES.indexOf(
                        unit.symbol().orElse("?").toUpperCase(Locale.ROOT).replaceAll("^IN$", "INCH"))
                + 1;
    }

    String raw(int field) {
        return fields().raw(field - 1);
    }

    /** 0 unless the field is a number. */
    public double number(int field) {
        return fields().number(field - 1);
    }

    /** Empty if the flag is none that the specification knows. */
    public String version() {
        int flag = (int) number(VERSION);
        return flag >= 1 && flag <= VERSIONS.size() ? VERSIONS.get(flag - 1) : "";
    }

    /** By the flag, or else by the name; empty if neither tells. The model's scale is not in it. */
    public Optional<LengthUnit> unit() {
        int flag = (int) number(UNIT_FLAG);
        String byFlag = flag >= 1 && flag <= UNIT_NAMES.size() ? UNIT_NAMES.get(flag - 1) : "";
        String name = (byFlag.isEmpty() ? raw(UNIT_NAME) : byFlag)
                .strip()
                .toLowerCase(Locale.ROOT)
                .replace("meter", "metre")
                .replace("feet", "foot")
                .replace("micron", "um")
                .replaceAll("(?<=inch)es$|s$", "");
        return LengthUnit.symbols().stream()
                .flatMap(symbol -> LengthUnit.ofSymbol(symbol).stream())
                .filter(unit -> name.equals(unit.toString())
                        || unit.name().filter(name::equals).isPresent())
                .findFirst();
    }

    Global withTime(Instant time) {
        String stamp = DateTimeFormatter.ofPattern("uuuuMMdd.HHmmss", Locale.ROOT)
                .withZone(ZoneOffset.UTC)
                .format(time);
        return with(TIME, text -> text.string(stamp));
    }

    public Global withProduct(String name) {
        return with(PRODUCT, text -> text.string(name));
    }

    /** The version is named as {@link #version} names it. */
    public Global ofVersionAtLeast(String version) {
        int flag = VERSIONS.indexOf(version) + 1;
        return number(VERSION) >= flag ? this : with(VERSION, text -> text.integers(flag));
    }

    /** With what a new file of that product says in each required field that is empty here, but for the resolution. */
    public Global completed(String product) {
        Global fresh = of(product, LengthUnit.MILLIMETRE, 0, 0);
        Global whole = this;
        for (int field : REQUIRED) {
            if (field > fields().size()
                    || fields().kind(field - 1) == Fields.Kind.EMPTY
                    || (fields().kind(field - 1) == Fields.Kind.STRING
                            && raw(field).isEmpty())) {
                whole = whole.with(field, text -> text.copy(fresh.fields(), field - 1, field));
            }
        }
        return whole;
    }

    public Global withResolution(double resolution) {
        return resolution == number(RESOLUTION) ? this : with(RESOLUTION, text -> text.reals(resolution));
    }

    /** Line weights count that many even steps up to the greatest width, which is in the file's unit. */
    public Global withLineWeights(int gradations, double widest) {
        return with(GRADATIONS, text -> text.integers(gradations)).with(LINE_WIDTH, text -> text.reals(widest));
    }

    /** At true size in a unit that {@link #hasFlag}, with its own lengths scaled by a factor. */
    public Global inUnit(LengthUnit unit, double factor) {
        return with(SCALE, text -> text.reals(1))
                .with(UNIT_FLAG, text -> text.integers(flag(unit)))
                .with(UNIT_NAME, text -> text.string(nameOf(unit)))
                .with(LINE_WIDTH, text -> text.reals(factor * number(LINE_WIDTH)))
                .with(REACH, text -> text.reals(factor * number(REACH)));
    }

    private Global with(int field, UnaryOperator<FreeText> value) {
        return new Global(value.apply(new FreeText(Line.DATA, delimiters).copy(fields(), 0, field - 1))
                .copy(fields(), field, fields().size())
                .end(fields().comment()));
    }

    /** Itself if it is well formed, and else the same values in valid form. */
    Global mended() {
        if (written) {
            return this;
        }
        boolean fits = new String(text, ISO_8859_1).lines().allMatch(line -> line.length() == Line.DATA);
        return fits && fields().flaws().isEmpty()
                ? this
                : new Global(new FreeText(Line.DATA, delimiters)
                        .copy(fields(), 0, fields().size())
                        .end(fields().comment()));
    }
}
