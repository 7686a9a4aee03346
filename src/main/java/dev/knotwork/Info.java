package dev.knotwork;

import dev.knotwork.measure.Measures;
import dev.knotwork.model.Occurrence;
import dev.knotwork.model.Part;
import dev.knotwork.report.Report;
import dev.knotwork.space.LengthUnit;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * What a file holds.
 *
 * @param header the fields of its header that are not blank, in order
 * @param units the different units of length that it declares
 * @param products the tree of its products, those in the other files of an assembly too
 * @param entities the total of its entities
 * @param counts how many solids, faces, splines and so on it defines, in its other files too, each once however often it is placed
 * @param types how many entities have each type; a complex STEP instance counts under each of its types
 * @param measures null unless they were asked for
 */
public record Info(
        Format format,
        Map<String, String> header,
        List<LengthUnit> units,
        List<Product> products,
        int entities,
        Map<String, Integer> counts,
        SortedMap<String, Integer> types,
        @Nullable Measures measures,
        Report report) {
    public Info {
        header = Collections.unmodifiableMap(new LinkedHashMap<>(header));
        units = List.copyOf(units);
        products = List.copyOf(products);
        counts = Collections.unmodifiableMap(new LinkedHashMap<>(counts));
        types = Collections.unmodifiableSortedMap(new TreeMap<>(types));
    }

    /**
     * A node of the product tree.
     *
     * @param count how often it is placed in its parent
     * @param children empty where it has come up before, so that the tree is no larger than the file
     */
    public record Product(String name, String source, int count, List<Product> children) {
        public Product {
            children = List.copyOf(children);
        }

        static List<Product> of(List<Part> parts) {
            return of(parts, Collections.newSetFromMap(new IdentityHashMap<>()));
        }

        private static List<Product> of(List<Part> parts, Set<Part> shown) {
            IdentityHashMap<Part, Integer> counts = new IdentityHashMap<>();
            List<Part> different = parts.stream()
                    .filter(part -> counts.merge(part, 1, Integer::sum) == 1)
                    .toList();
            List<Product> products = new ArrayList<>();
            for (Part part : different) {
                List<Part> placed = shown.add(part)
                        ? part.occurrences().stream().map(Occurrence::part).toList()
                        : List.of();
                products.add(new Product(
                        part.label().name(), part.label().source(), counts.getOrDefault(part, 0), of(placed, shown)));
            }
            return products;
        }
    }

    Info with(Measures found, Report otherReport) {
        return new Info(format, header, units, products, entities, counts, types, found, otherReport);
    }
}
