package dev.knotwork.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.knotwork.Knotwork;
import dev.knotwork.Normalizer;
import dev.knotwork.Options;
import dev.knotwork.report.KnotworkException;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.InvalidPathException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.AutoComplete;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.IVersionProvider;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.RunLast;
import picocli.CommandLine.ScopeType;
import picocli.CommandLine.UnmatchedArgumentException;

/** The {@code knotwork} command. */
@Command(
        name = "knotwork",
        description = "Converts CAD files, and the splines in them, without loss.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = ScopeType.INHERIT)
public final class Main {
    /** The exit status for a finding: shapes that differ, a check that fails, a loss that was not allowed. */
    static final int FINDING = 1;

    /** The exit status for bad usage, and for input that cannot be read. */
    static final int FAILED = 2;

    @Option(
            names = "--threads",
            paramLabel = "N",
            scope = ScopeType.INHERIT,
            order = Integer.MAX_VALUE,
            description = "Let N threads work at once. By default there is one for each core.")
    private @Nullable Integer threads;

    private Main() {}

    static final class Version implements IVersionProvider {
        @Override
        public String[] getVersion() {
            return new String[] {"knotwork " + Knotwork.version()};
        }
    }

    public static void main(String[] arguments) {
        // picocli loads these by reflection at each start, for types that no option has.
        System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
        System.setProperty("picocli.disable.closures", "true");
        // System.out would swallow a full disk or a closed pipe.
        OutputStream out = new FileOutputStream(FileDescriptor.out);
        PrintWriter err = new PrintWriter(System.err, true, UTF_8);
        System.exit(run(new Console(System.in, out, err, System.getenv(), Main::isTerminal), arguments));
    }

    /** From Java 22 on, there is a console even where the streams are redirected, and a method that tells. */
    private static boolean isTerminal() {
        try {
            return Optional.ofNullable(System.console()).isPresent()
                    && (Runtime.version().feature() < 22
                            || (Boolean) java.io.Console.class
                                    .getMethod("isTerminal")
                                    .invoke(System.console()));
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }

    static int run(Console console, String... arguments) {
        try {
            Optional<PlainCall.Target> plain = PlainCall.of(console, arguments);
            return plain.isPresent() ? runPlain(console, plain.get()) : runParsed(console, arguments);
        } catch (OutOfMemoryError e) {
            console.tell("knotwork: out of memory; give it more, as in KNOTWORK_OPTS=-Xmx16g");
            return FAILED;
        } catch (StackOverflowError e) {
            console.tell("knotwork: the nesting is too deep for the stack; give it more, as in KNOTWORK_OPTS=-Xss64m");
            return FAILED;
        }
    }

    private static int runPlain(Console console, PlainCall.Target command) {
        try {
            return command.call();
        } catch (IOException | RuntimeException e) {
            return fail(console, e);
        }
    }

    /** Runs any call, by picocli. */
    static int runParsed(Console console, String... arguments) {
        Map<String, Supplier<Object>> all = new LinkedHashMap<>();
        all.put("convert", () -> new ConvertCommand(console, Normalizer.none()));
        all.put("normalize", () -> new NormalizeCommand(console));
        all.put("info", () -> new InfoCommand(console));
        all.put("diff", () -> new DiffCommand(console));
        all.put("roundtrip", () -> new RoundTripCommand(console));
        all.put("check", () -> new CheckCommand(console));
        all.put("view", () -> new ViewCommand(console));
        all.put("completion", AutoComplete.GenerateCompletion::new);
        // Setting up a command takes reflection, so the others are set up only to be listed.
        if (arguments.length > 0 && all.containsKey(arguments[0]) && !arguments[0].equals("completion")) {
            all.keySet().retainAll(List.of(arguments[0]));
        }
        Main main = new Main();
        CommandLine commands = new CommandLine(main);
        all.forEach((name, command) -> commands.addSubcommand(name, command.get()));
        commands.setCaseInsensitiveEnumValuesAllowed(true)
                .setExpandAtFiles(false)
                .setOut(new PrintWriter(console.out(), true, UTF_8))
                .setErr(console.err())
                .setExecutionStrategy(main::execute)
                .setParameterExceptionHandler((e, ignored) -> badUsage(console, e))
                .setExecutionExceptionHandler((e, command, parsed) -> fail(console, e));
        return commands.execute(arguments);
    }

    private int execute(CommandLine.ParseResult parsed) {
        if (threads == null) {
            return new RunLast().execute(parsed);
        }
        if (threads < 1) {
            List<CommandLine> commands = parsed.asCommandLineList();
            throw new ParameterException(
                    commands.get(commands.size() - 1), "--threads must be at least 1, not " + threads);
        }
        return Knotwork.using(Options.DEFAULT.threads(threads), () -> new RunLast().execute(parsed));
    }

    private static int badUsage(Console console, ParameterException e) {
        CommandLine command = e.getCommandLine();
        console.tell("knotwork: " + e.getMessage());
        UnmatchedArgumentException.printSuggestions(e, console.err());
        if (command.getSubcommands().isEmpty()) {
            console.tell("See '" + command.getCommandSpec().qualifiedName() + " --help'.");
        } else {
            command.usage(console.err());
        }
        return FAILED;
    }

    private static int fail(Console console, Exception e) {
        if (e instanceof KnotworkException known) {
            console.tell(known.report());
            console.tell((known.location().isPresent() ? "" : "knotwork: ") + e.getMessage());
        } else if (e instanceof IOException || e instanceof InvalidPathException) {
            console.tell("knotwork: " + e.getMessage());
        } else {
            console.tell("knotwork: internal error, please report it: " + e);
        }
        return FAILED;
    }
}
