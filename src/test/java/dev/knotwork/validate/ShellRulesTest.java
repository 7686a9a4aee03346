package dev.knotwork.validate;

import static dev.knotwork.Sketch.along;
import static org.assertj.core.api.Assertions.assertThat;

import dev.knotwork.Sketch;
import dev.knotwork.Solids;
import dev.knotwork.geometry.Label;
import dev.knotwork.geometry.Sphere;
import dev.knotwork.geometry.SplineSurface;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.Torus;
import dev.knotwork.geometry.TrimmedSurface;
import dev.knotwork.geometry.Uv;
import dev.knotwork.model.Body;
import dev.knotwork.model.Face;
import dev.knotwork.model.Shell;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ShellRulesTest {
    private static final Surface BALL = new Sphere(Label.NONE, Transform.IDENTITY, 3);
    private static final Surface RING = new Torus(Label.NONE, Transform.IDENTITY, 5, 1, Torus.Sheet.WHOLE);

    private static List<String> errors(Body body) {
        return Verdict.of(Solids.model(body)).findings().stream()
                .filter(finding -> finding.severity() == Finding.Severity.ERROR)
                .map(Finding::kind)
                .toList();
    }

    private static List<Face> block(double x, double height) {
        return Solids.block(Sketch.WORLD, new Vector3(x, 0, 0), new Vector3(1, 1, height))
                .faces();
    }

    private static Body solid(Stream<Face> faces) {
        return Solids.solid(faces.toArray(Face[]::new));
    }

    private static Body spline(Surface surface, Uv from, Uv to) {
        return Solids.solid(
                Sketch.face(SplineSurface.of(surface.toNurbs(from, to, 1e-9).nurbs())));
    }

    @Test
    void aClosedShellIsOnePiece() {
        assertThat(errors(solid(Stream.concat(block(0, 1).stream(), block(3, 1).stream()))))
                .containsExactly("shell in pieces");
        assertThat(errors(solid(
                        Stream.concat(block(0, 2).stream(), block(3, 1).stream().map(Face::reversed)))))
                .containsExactly("shell in pieces");
        assertThat(errors(Solids.solid(Sketch.face(BALL), Sketch.face(RING)))).containsExactly("shell in pieces");
    }

    @Test
    void anOpenShellInPiecesIsAWarning() {
        Shell shell =
                new Shell(Label.NONE, List.of(block(0, 1).get(0), block(3, 1).get(0)), false);
        Verdict verdict = Verdict.of(Solids.model(new Body.Sheet(Label.NONE, List.of(shell))));
        assertThat(verdict.findings()).extracting(Finding::kind).containsExactly("shell in pieces");
        assertThat(verdict.valid()).isTrue();
    }

    @Test
    void aSolidMayBeThinButNotFlat() {
        Face disc = Sketch.WORLD.flat(Vector3.Z, along(Sketch.WORLD.ring(2, 0, 0)));
        assertThat(errors(Solids.solid(disc, disc.reversed()))).containsExactly("no volume");
        Face cap = Sketch.face(BALL, Sketch.loop(along(Sketch.WORLD.ring(3, 0, 0))));
        assertThat(errors(Solids.solid(cap, cap.reversed()))).containsExactly("no volume");
        assertThat(errors(solid(block(0, 1e-5).stream()))).isEmpty();
    }

    @Test
    void aFaceWithoutLoopsClosesASolidOnlyIfItsSurfaceIsClosed() {
        double turn = 2 * Math.PI;
        Uv southPole = new Uv(0, -turn / 4);
        assertThat(errors(Solids.solid(Sketch.face(BALL)))).isEmpty();
        assertThat(errors(Solids.solid(Sketch.face(RING)))).isEmpty();
        assertThat(errors(spline(BALL, southPole, new Uv(turn, turn / 4)))).isEmpty();
        assertThat(errors(spline(RING, new Uv(0, 0), new Uv(turn, turn)))).isEmpty();
        assertThat(errors(spline(BALL, southPole, new Uv(turn, 1.5)))).containsExactly("open shell");
        assertThat(errors(spline(BALL, southPole, new Uv(6.2, turn / 4)))).containsExactly("open shell");
        assertThat(errors(spline(RING, new Uv(0, 0), new Uv(6.2, turn)))).containsExactly("open shell");
        assertThat(errors(Solids.solid(Sketch.face(new TrimmedSurface(Label.NONE, BALL, southPole, new Uv(turn, 0))))))
                .containsExactly("open shell");
    }
}
