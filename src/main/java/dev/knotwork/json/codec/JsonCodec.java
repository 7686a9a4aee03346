package dev.knotwork.json.codec;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.knotwork.codec.Capabilities;
import dev.knotwork.codec.Codec;
import dev.knotwork.codec.Document;
import dev.knotwork.codec.Encoded;
import dev.knotwork.codec.Expansion;
import dev.knotwork.codec.Request;
import dev.knotwork.codec.Source;
import dev.knotwork.geometry.Form;
import dev.knotwork.json.read.JsonReader;
import dev.knotwork.json.write.JsonWriter;
import dev.knotwork.model.Model;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** Knotwork JSON, which holds the whole model. */
public final class JsonCodec implements Codec, Codec.Reader {
    @Override
    public String name() {
        return "JSON";
    }

    @Override
    public Optional<Reader> reader() {
        return Optional.of(this);
    }

    @Override
    public Match recognise(byte[] head) {
        String start = new String(head, ISO_8859_1).trim();
        return start.startsWith("{") || start.startsWith("[") ? Match.YES : Match.NO;
    }

    @Override
    public Document read(InputStream text, Source source) throws IOException {
        return new JsonDocument(Expansion.checked(
                JsonReader.read(text, source.name(), source.options()),
                source.options().limits()));
    }

    @Override
    public boolean holds(Form form) {
        return true;
    }

    @Override
    public Capabilities capabilities(Request request) {
        return Capabilities.ofExactFormat(Set.of(), Map.of(), Set.of());
    }

    @Override
    public Encoded write(Model given, Request request) {
        Model model = request.steps().apply(given);
        return Encoded.of(out -> JsonWriter.write(model, out), model, List.of(), Encoded.Kept.NOTHING);
    }
}
