package dev.knotwork.json.read;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.knotwork.concurrent.Cancellation;
import dev.knotwork.json.JsonFormat;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.report.Limit;
import dev.knotwork.report.Location;
import dev.knotwork.report.ReadOptions;
import dev.knotwork.text.Damage;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;

/** Parses a JSON document into nodes. */
final class NodeParser {
    private final JsonParser parser;
    private final String file;

    private final ReadOptions options;
    private final List<Diagnostic> losses;

    private final Tail tail;

    /** Remembers how many bytes have been read, and the last. */
    private static final class Tail extends FilterInputStream {
        long count;
        int last;

        Tail(InputStream in) {
            super(in);
        }

        @Override
        public int read(byte[] bytes, int from, int length) throws IOException {
            int read = super.read(bytes, from, length);
            count += Math.max(0, read);
            last = read > 0 ? bytes[from + read - 1] : last;
            return read;
        }
    }

    private NodeParser(JsonParser parser, Tail tail, String file, ReadOptions options, List<Diagnostic> losses) {
        this.options = options;
        this.tail = tail;
        this.losses = losses;
        this.parser = parser;
        this.file = file;
    }

    /** If it recovers, it keeps the items that are whole before the first fault, which is added to the losses. */
    static Node parse(InputStream in, String file, ReadOptions options, List<Diagnostic> losses) throws IOException {
        Tail tail = new Tail(in);
        try (JsonParser parser = JsonFormat.FACTORY.createParser(tail)) {
            NodeParser nodes = new NodeParser(parser, tail, file, options, losses);
            try {
                parser.nextToken();
                Node document = nodes.node("", 1);
                if (losses.isEmpty() && parser.nextToken() != null) {
                    throw new KnotworkException(
                            nodes.locate(parser.currentTokenLocation()), "more follows the document");
                }
                return document;
            } catch (JsonProcessingException e) {
                throw new KnotworkException(nodes.locate(e), nodes.problem(e), e);
            }
        }
    }

    /** Jackson's messages end in remarks on its own settings, which mean nothing to our users. */
    private String problem(JsonProcessingException e) {
        return isCutShort(e)
                ? "the document has no end: it may have been cut short"
                : e.getOriginalMessage()
                        .replaceFirst(
                                "(?s)( \\((start marker|for \\w+ starting) at|: enable `| \\(not recognized|, from `).*",
                                "");
    }

    /** A cut within a number or a word is not told as an end of input. */
    private boolean isCutShort(JsonProcessingException e) {
        return e.getOriginalMessage().startsWith("Unexpected end-of-input")
                || (parser.currentLocation().getByteOffset() >= tail.count && tail.last > ' ' && tail.last != '}');
    }

    /** The document itself has the depth 1, and its arrays of items 2. */
    private void recover(JsonProcessingException e, int depth) throws JsonProcessingException {
        if (!options.recover() || depth > 2) {
            throw e;
        }
        losses.add(Diagnostic.loss(
                isCutShort(e) ? Damage.CUT_SHORT : Damage.SYNTAX,
                locate(e),
                "",
                problem(e) + (isCutShort(e) ? "" : "; skipped all from this item on")));
    }

    private Location locate(JsonProcessingException e) {
        return locate(Objects.requireNonNullElse(e.getLocation(), parser.currentLocation()));
    }

    private Node node(String key, int depth) throws IOException {
        Location location = locate(parser.currentTokenLocation());
        if (parser.currentToken() == null) {
            throw new KnotworkException(location, "the file is empty");
        } else if (parser.currentToken().isStructStart()) {
            options.limits().require(Limit.NESTING, depth, () -> location);
            Cancellation.check();
        }
        Object value = switch (parser.currentToken()) {
            case START_OBJECT -> members(depth);
            case START_ARRAY -> elements(key, depth);
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
            case VALUE_STRING -> parser.getText();
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            default -> null;
        };
        return new Node(key, location, value);
    }

    private Node.Members members(int depth) throws IOException {
        Map<String, Node> members = new LinkedHashMap<>();
        try {
            while (losses.isEmpty() && parser.nextFieldName() != null) {
                String key = parser.currentName();
                parser.nextToken();
                members.put(key, node(key, depth + 1));
            }
        } catch (JsonProcessingException e) {
            recover(e, depth);
        }
        return new Node.Members(members);
    }

    /** Most of a document is arrays of numbers, which are kept without a node for each. */
    private Object elements(String key, int depth) throws IOException {
        DoubleStream.Builder numbers = DoubleStream.builder();
        while (parser.nextToken().isNumeric()) {
            numbers.add(parser.getDoubleValue());
        }
        if (parser.currentToken() == JsonToken.END_ARRAY) {
            return numbers.build().toArray();
        }
        List<Node> nodes = new ArrayList<>(new Node(
                        key,
                        locate(parser.currentTokenLocation()),
                        numbers.build().toArray())
                .elements());
        try {
            do {
                nodes.add(node(key, depth + 1));
            } while (parser.nextToken() != JsonToken.END_ARRAY);
        } catch (JsonProcessingException e) {
            recover(e, depth);
        }
        return new Node.Elements(nodes);
    }

    private Location locate(JsonLocation at) {
        return new Location(file, at.getLineNr(), at.getColumnNr());
    }
}
