package dev.knotwork.codec;

import dev.knotwork.model.Part;
import dev.knotwork.report.Diagnostic;
import dev.knotwork.report.Report;
import dev.knotwork.space.LengthUnit;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;

/**
 * What a file holds, as far as {@code info} tells it.
 *
 * @param roots its parts, which may lack their bodies
 * @param report what reading it skips, repairs or guesses
 * @param beyondTheModel what it holds that is no shape
 */
public record Description(
        Map<String, String> header,
        List<LengthUnit> units,
        List<Part> roots,
        int entities,
        Map<String, Integer> counts,
        SortedMap<String, Integer> types,
        Report report,
        List<Diagnostic> beyondTheModel) {}
