package dev.knotwork.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.knotwork.Format;
import dev.knotwork.Input;
import dev.knotwork.Knotwork;
import dev.knotwork.Options;
import dev.knotwork.Output;
import dev.knotwork.Solids;
import dev.knotwork.Texts;
import dev.knotwork.model.Model;
import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** The parsers and the writers, on a model of 500 solids. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class FormatBenchmark {
    @Param({"STEP", "IGES", "JSON"})
    public Format format;

    private final Model model = Solids.many(50);
    private byte[] bytes;

    @Setup
    public void writeOnce() {
        bytes = Texts.write(model, format).getBytes(UTF_8);
    }

    @Benchmark
    public Object parse() {
        return Knotwork.info(Input.of(new ByteArrayInputStream(bytes), "in"));
    }

    @Benchmark
    public Object read() {
        return Knotwork.read(Input.of(new ByteArrayInputStream(bytes), "in"));
    }

    @Benchmark
    public Object write() {
        return Knotwork.write(model, Output.of(OutputStream.nullOutputStream(), format), Options.DEFAULT);
    }
}
