package dev.knotwork;

import dev.knotwork.report.Report;
import dev.knotwork.space.LengthUnit;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * What a file holds, as far as that can be told without evaluating its geometry.
 *
 * @param header the fields of its header that are not blank, in order
 * @param units the different units of length that it declares
 * @param entities the total of its entities
 * @param types how many entities have each type; a complex STEP instance counts under each of its types
 */
public record Info(
        Format format,
        Map<String, String> header,
        List<LengthUnit> units,
        int entities,
        SortedMap<String, Integer> types,
        Report report) {
    public Info {
        header = Collections.unmodifiableMap(new LinkedHashMap<>(header));
        units = List.copyOf(units);
        types = Collections.unmodifiableSortedMap(new TreeMap<>(types));
    }
}
