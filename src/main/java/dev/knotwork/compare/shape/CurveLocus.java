package dev.knotwork.compare.shape;

import dev.knotwork.space.Box;
import dev.knotwork.space.Vector3;
import dev.knotwork.trim.EdgePath;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** A free curve or an edge of a wireframe. */
record CurveLocus(EdgePath path) implements Locus {
    private record Along(EdgePath path, double share, Vector3 point) implements Spot {
        static Spot of(EdgePath path, double share) {
            double inside = share > 0 ? Math.min(1, share) : 0;
            return new Along(path, inside, path.at(inside));
        }

        @Override
        public List<Spot> around(double step, double phase) {
            return List.of(of(path, share - step / path.length()), of(path, share + step / path.length()));
        }
    }

    @Override
    public Box box() {
        return path.box();
    }

    @Override
    public List<Spot> samples() {
        return Arrays.stream(path.samples())
                .mapToObj(t -> Along.of(path, path.shareOf(t)))
                .toList();
    }

    @Override
    public double spacing() {
        return path.length() / path.samples().length;
    }

    @Override
    public Optional<Spot> nearest(Vector3 point, double limit, double enough) {
        return Optional.of(Along.of(path, path.shareOf(path.project(point))));
    }
}
