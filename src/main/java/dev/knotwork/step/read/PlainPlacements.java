package dev.knotwork.step.read;

import static dev.knotwork.step.syntax.Cursor.require;

import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.step.syntax.Cursor;
import dev.knotwork.step.syntax.ParsedFile;

/** Reads plain points, directions, vectors and frames from the tape. {@link PlainGeometry} says what is plain. */
final class PlainPlacements {
    private final ParsedFile file;
    private final Consumption.SharedMarks entered;

    PlainPlacements(Reading reading) {
        this.file = reading.parsed;
        this.entered = reading.taken.entered;
    }

    /** The only record of a simple instance. */
    Cursor record(int place) {
        Cursor records = file.recordsAt(place);
        require(records.size() == 1);
        return records;
    }

    /** The attributes of a simple instance that has so many. It counts as looked into from here on. */
    Cursor enter(int place, Cursor record, int count) {
        Cursor attributes = record.attributes(count);
        entered.addPlace(place);
        return attributes;
    }

    Cursor enter(int place, String type, int count) {
        Cursor record = record(place);
        require(record.type().equals(type));
        return enter(place, record, count);
    }

    /** The list of a point's coordinates. */
    Cursor coordinates(int place) {
        Cursor record = record(place);
        require(record.type().equals("CARTESIAN_POINT"));
        return record.attributes(2).skip(1).list();
    }

    Vector3 point(int place) {
        return components(coordinates(place));
    }

    /** From a list of two or three numbers. */
    static Vector3 components(Cursor list) {
        Vector3 vector = new Vector3(list.real(), list.real(), list.hasNext() ? list.real() : 0);
        require(!list.hasNext());
        return vector;
    }

    private Vector3 direction(int place) {
        return components(enter(place, "DIRECTION", 2).skip(1).list()).unit();
    }

    Vector3 vector(int place) {
        Cursor a = enter(place, "VECTOR", 3).skip(1);
        return direction(a.place()).times(a.real());
    }

    Transform frame(int place) {
        Cursor record = record(place);
        boolean inPlane = record.type().equals("AXIS2_PLACEMENT_2D");
        boolean axisAlone = record.type().equals("AXIS1_PLACEMENT");
        require(inPlane || axisAlone || record.type().equals("AXIS2_PLACEMENT_3D"));
        Cursor a = enter(place, record, inPlane || axisAlone ? 3 : 4).skip(1);
        Vector3 origin = point(a.place());
        Vector3 axis = inPlane || a.skipUnset() ? Vector3.Z : direction(a.place());
        Vector3 across = Vector3.X;
        if (!axisAlone && !a.skipUnset()) {
            across = direction(a.place());
            require(!Placements.areParallel(across, axis));
        }
        return Placements.frame(origin, axis, across);
    }
}
