package dev.knotwork;

import static org.assertj.core.api.Assertions.assertThat;

import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.visit.CurveVisitor;
import dev.knotwork.geometry.visit.SurfaceVisitor;
import dev.knotwork.model.Body;
import dev.knotwork.model.visit.BodyVisitor;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class VisitorsTest {
    @Test
    void eachVisitorHasAnAbstractMethodForEveryPermittedKind() {
        Map.of(CurveVisitor.class, Curve.class, SurfaceVisitor.class, Surface.class, BodyVisitor.class, Body.class)
                .forEach((visitor, type) -> assertThat(Arrays.stream(visitor.getMethods())
                                .filter(method -> Modifier.isAbstract(method.getModifiers()))
                                .map(method -> method.getParameterTypes()[0].getName()))
                        .containsExactlyInAnyOrderElementsOf(kinds(type).toList()));
    }

    private static Stream<String> kinds(Class<?> type) {
        return type.isSealed()
                ? Arrays.stream(type.getPermittedSubclasses()).flatMap(VisitorsTest::kinds)
                : Stream.of(type.getName());
    }
}
