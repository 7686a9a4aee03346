package dev.knotwork.json.read;

import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.knotwork.json.JsonFormat;
import dev.knotwork.report.KnotworkException;
import dev.knotwork.report.Location;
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

    private NodeParser(JsonParser parser, String file) {
        this.parser = parser;
        this.file = file;
    }

    static Node parse(InputStream in, String file) throws IOException {
        try (JsonParser parser = JsonFormat.FACTORY.createParser(in)) {
            NodeParser nodes = new NodeParser(parser, file);
            try {
                parser.nextToken();
                Node document = nodes.node("");
                if (parser.nextToken() != null) {
                    throw new KnotworkException(
                            nodes.locate(parser.currentTokenLocation()), "more follows the document");
                }
                return document;
            } catch (JsonProcessingException e) {
                JsonLocation at = Objects.requireNonNullElse(e.getLocation(), parser.currentLocation());
                throw new KnotworkException(nodes.locate(at), plain(e.getOriginalMessage()), e);
            }
        }
    }

    /** Jackson's messages end in remarks on its own settings, which mean nothing to our users. */
    private static String plain(String message) {
        return message.replaceFirst(
                "(?s)( \\((start marker|for \\w+ starting) at|: enable `| \\(not recognized|, from `).*", "");
    }

    private Node node(String key) throws IOException {
        Location location = locate(parser.currentTokenLocation());
        Object value = switch (parser.currentToken()) {
            case START_OBJECT -> members();
            case START_ARRAY -> elements(key);
            case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> parser.getDoubleValue();
            case VALUE_STRING -> parser.getText();
            case VALUE_TRUE, VALUE_FALSE -> parser.getBooleanValue();
            default -> null;
        };
        return new Node(key, location, value);
    }

    private Node.Members members() throws IOException {
        Map<String, Node> members = new LinkedHashMap<>();
        for (String key = parser.nextFieldName(); key != null; key = parser.nextFieldName()) {
            parser.nextToken();
            members.put(key, node(key));
        }
        return new Node.Members(members);
    }

    /** Most of a document is arrays of numbers, which are kept without a node for each. */
    private Object elements(String key) throws IOException {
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
        do {
            nodes.add(node(key));
        } while (parser.nextToken() != JsonToken.END_ARRAY);
        return new Node.Elements(nodes);
    }

    private Location locate(JsonLocation at) {
        return new Location(file, at.getLineNr(), at.getColumnNr());
    }
}
