package dev.knotwork.measure;

import dev.knotwork.job.Job;
import dev.knotwork.model.Model;
import dev.knotwork.model.edit.OrthonormalFrames;
import dev.knotwork.report.Report;
import dev.knotwork.space.Box;
import dev.knotwork.space.Vector3;

/**
 * The size of a model in millimetres, over every placement of every part, hidden ones too.
 *
 * @param solids how many are placed
 * @param faces how many are placed, free surfaces too
 * @param length of the free curves and wireframes
 * @param area of all faces and free surfaces
 * @param volume of the solids, less their voids
 * @param centroid of the volume; if there is none, of the area; if there is none, of the length or else of the box
 * @param box which touches the model on every side
 * @param report as losses, what could not be measured and is left out, each solid whose volume is not reliable
 *     because it is not closed or a void is seen to leave it, and each face whose loops are seen to cross or overlap;
 *     as warnings, the repairs that measuring took
 */
public record Measures(
        long solids, long faces, double length, double area, double volume, Vector3 centroid, Box box, Report report) {
    /** Integrates over the exact geometry. A part is measured once, however often it is placed. */
    public static Measures of(Model model) {
        return Job.run(model.origin(), job -> new Assembly(OrthonormalFrames.of(model), job).measures());
    }
}
