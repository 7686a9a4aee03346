package dev.knotwork.codec;

import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.geometry.SplineSurface;
import dev.knotwork.model.Body;
import dev.knotwork.model.Edge;
import dev.knotwork.model.InUnits;
import dev.knotwork.model.Model;
import dev.knotwork.model.Shell;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** How many solids, faces, splines and so on a model defines, each once however often it is placed. */
public final class Counts {
    private Counts() {}

    public static Map<String, Integer> ofTopology(Model model) {
        List<Body> bodies =
                model.parts().stream().flatMap(part -> part.bodies().stream()).toList();
        List<Shell> shells =
                bodies.stream().flatMap(body -> body.shells().stream()).toList();
        List<Edge> edges = bodies.stream().flatMap(Body::allEdges).toList();
        Map<String, Integer> counts = new LinkedHashMap<>();
        counts.put("solids", different(bodies.stream().filter(Body.Solid.class::isInstance)));
        counts.put("shells", different(shells.stream()));
        counts.put("faces", different(shells.stream().flatMap(shell -> shell.faces().stream())));
        counts.put("edges", different(edges.stream()));
        counts.put("vertices", different(edges.stream().flatMap(edge -> Stream.of(edge.start(), edge.end()))));
        return counts;
    }

    public static Map<String, Integer> of(Model model) {
        Map<String, Integer> counts = ofTopology(model);
        counts.put(
                "spline curves",
                different(model.geometry().stream().map(InUnits::geometry).filter(SplineCurve.class::isInstance)));
        counts.put(
                "spline surfaces",
                different(model.geometry().stream().map(InUnits::geometry).filter(SplineSurface.class::isInstance)));
        return counts;
    }

    private static int different(Stream<?> items) {
        Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        items.forEach(seen::add);
        return seen.size();
    }
}
