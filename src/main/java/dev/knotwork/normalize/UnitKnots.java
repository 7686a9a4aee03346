package dev.knotwork.normalize;

import dev.knotwork.geometry.CompositeCurve;
import dev.knotwork.geometry.Curve;
import dev.knotwork.geometry.Derived;
import dev.knotwork.geometry.Domain;
import dev.knotwork.geometry.ExtrudedSurface;
import dev.knotwork.geometry.Form;
import dev.knotwork.geometry.Freeform;
import dev.knotwork.geometry.Geometry;
import dev.knotwork.geometry.NurbsForm;
import dev.knotwork.geometry.OffsetCurve;
import dev.knotwork.geometry.Pcurve;
import dev.knotwork.geometry.RevolvedSurface;
import dev.knotwork.geometry.SplineCurve;
import dev.knotwork.geometry.SplineSurface;
import dev.knotwork.geometry.Surface;
import dev.knotwork.geometry.SurfaceCurve;
import dev.knotwork.geometry.TrimmedCurve;
import dev.knotwork.geometry.TrimmedSurface;
import dev.knotwork.geometry.Uv;
import dev.knotwork.geometry.edit.Mapping;
import dev.knotwork.geometry.edit.PlaneScaling;
import dev.knotwork.model.Model;
import dev.knotwork.model.Units;
import dev.knotwork.model.edit.Rebuild;
import dev.knotwork.space.Transform;
import dev.knotwork.space.Vector3;
import dev.knotwork.spline.Direction;
import dev.knotwork.spline.Nurbs;
import dev.knotwork.spline.NurbsCurve;
import dev.knotwork.spline.Spline;
import java.util.function.DoubleUnaryOperator;
import java.util.function.UnaryOperator;

/** Lets every spline run over [0, 1], and has all that is stated in its parameters follow. */
public final class UnitKnots extends Rebuild {
    private final Ledger ledger;

    /** From an item's old parameter to its new one. Only a composite curve makes one that is not affine. */
    private record Change(DoubleUnaryOperator map, boolean affine) {
        static final Change NONE = new Change(t -> t, true);

        static Change of(Domain domain) {
            return new Change(t -> (t - domain.start()) / domain.length(), true);
        }

        double at(double t) {
            return map.applyAsDouble(t);
        }

        /** For a range of it, whose own parameter starts at 0. */
        Change within(double from, double to) {
            return new Change(t -> Math.abs(at(from + Math.signum(to - from) * t) - at(from)), affine);
        }

        double slope(Domain domain) {
            return domain.isBounded() ? (at(domain.end()) - at(domain.start())) / domain.length() : 1;
        }
    }

    private UnitKnots(Ledger ledger) {
        this.ledger = ledger;
    }

    public static Model apply(Model model, Ledger ledger) {
        return new UnitKnots(ledger).model(model);
    }

    @Override
    protected Geometry newGeometry(Geometry old, Units units) {
        if (old instanceof SplineCurve curve) {
            return over(curve, curve.nurbs().withDomain(0, 1));
        } else if (old instanceof SplineSurface surface) {
            return over(surface, surface.nurbs().withDomain(Direction.U, 0, 1).withDomain(Direction.V, 0, 1));
        } else if (old instanceof TrimmedCurve cut) {
            Change change = of(cut.basis());
            return new TrimmedCurve(
                    cut.label(), (Curve) geometry(cut.basis(), units), change.at(cut.from()), change.at(cut.to()));
        } else if (old instanceof TrimmedSurface cut) {
            UnaryOperator<Uv> map = at -> new Uv(
                    of(cut.basis(), Direction.U).at(at.u()),
                    of(cut.basis(), Direction.V).at(at.v()));
            return new TrimmedSurface(
                    cut.label(), (Surface) geometry(cut.basis(), units), map.apply(cut.from()), map.apply(cut.to()));
        } else if (old instanceof Pcurve pcurve) {
            return pcurve(pcurve, units);
        } else if (old instanceof SurfaceCurve curve) {
            return new SurfaceCurve(
                    curve.label(),
                    curve.kind(),
                    (Curve) geometry(curve.curve(), units),
                    curve.on().stream()
                            .map(on -> geometry(
                                    on instanceof Pcurve pcurve && !canFollow(pcurve) ? dropped(pcurve) : on, units))
                            .toList());
        }
        return super.newGeometry(old, units);
    }

    private <N extends Nurbs<N>> Freeform<N> over(Freeform<N> item, N moved) {
        if (item.nurbs().knotVectors().stream().allMatch(knots -> knots.start() == 0 && knots.end() == 1)) {
            return item;
        }
        ledger.changed("splines with unit knots", item.label());
        return item.with(item.form().basis().<Spline<N>>map(moved::to).orElse(moved), item.form());
    }

    private static boolean canFollow(Pcurve pcurve) {
        return of(pcurve.surface(), Direction.U).affine
                && of(pcurve.surface(), Direction.V).affine
                && scaling(pcurve.surface()).reaches(pcurve.curve());
    }

    private static PlaneScaling scaling(Surface surface) {
        return new PlaneScaling(
                of(surface, Direction.U).slope(surface.domain(Direction.U)),
                of(surface, Direction.V).slope(surface.domain(Direction.V)));
    }

    private Surface dropped(Pcurve pcurve) {
        ledger.tally.warn(
                "pcurve left out",
                pcurve.label(),
                "cannot follow the new parameters of its surface; the curve in space stands for it");
        return pcurve.surface();
    }

    private Geometry pcurve(Pcurve old, Units units) {
        Surface surface = old.surface();
        if (!canFollow(old) && old.domain().isBounded()) {
            NurbsForm<NurbsCurve> form =
                    old.toNurbs(old.domain().start(), old.domain().end(), units.tolerance());
            ledger.moved(
                    "pcurves made curves in space",
                    old.label(),
                    form.errorBound() * units.length().millimetres(),
                    form.proved());
            return new SplineCurve(old.label(), form.nurbs().withDomain(0, 1), Form.NURBS);
        }
        Curve flat = scaling(surface).image(old.curve(), units.tolerance());
        Vector3 shift = new Vector3(
                of(surface, Direction.U).at(0), of(surface, Direction.V).at(0), 0);
        flat = shift.length() == 0 ? flat : new Mapping(Transform.translation(shift), units.tolerance()).curve(flat);
        return new Pcurve(
                old.label(), (Surface) geometry(surface, units), (Curve) geometry(flat, units), old.angleUnit());
    }

    private static Change of(Curve curve) {
        if (curve instanceof SplineCurve) {
            return Change.of(curve.domain());
        } else if (curve instanceof TrimmedCurve cut) {
            return of(cut.basis()).within(cut.from(), cut.to());
        } else if (curve instanceof CompositeCurve composite) {
            return of(composite);
        } else if (curve instanceof Pcurve pcurve) {
            return of(pcurve.curve());
        } else if (curve instanceof SurfaceCurve onSurface) {
            return of(onSurface.curve());
        }
        return curve instanceof OffsetCurve offset ? of(offset.basis()) : Change.NONE;
    }

    private static Change of(CompositeCurve curve) {
        DoubleUnaryOperator within = t -> {
            double left = t;
            double reached = 0;
            for (CompositeCurve.Segment segment : curve.segments()) {
                Domain own = segment.curve().domain();
                Change change = segment.forward()
                        ? of(segment.curve()).within(own.start(), own.end())
                        : of(segment.curve()).within(own.end(), own.start());
                reached += change.at(Math.max(0, Math.min(left, own.length())));
                left -= own.length();
            }
            return reached;
        };
        double length = curve.domain().length();
        double whole = within.applyAsDouble(length);
        boolean same = curve.segments().stream()
                .allMatch(each -> of(each.curve()).affine
                        && of(each.curve()).slope(each.curve().domain()) == 1);
        return same
                ? Change.NONE
                : new Change(
                        t -> whole * Math.floor(t / length) + within.applyAsDouble(t - length * Math.floor(t / length)),
                        false);
    }

    private static Change of(Surface surface, Direction direction) {
        if (surface instanceof SplineSurface) {
            return Change.of(surface.domain(direction));
        } else if (surface instanceof TrimmedSurface cut) {
            return of(cut.basis(), direction)
                    .within(cut.from().get(direction), cut.to().get(direction));
        } else if (surface instanceof Derived derived) {
            return of(derived.basis(), direction);
        } else if (surface instanceof RevolvedSurface revolved && direction == Direction.V) {
            return of(revolved.profile());
        }
        return surface instanceof ExtrudedSurface extruded && direction == Direction.U
                ? of(extruded.profile())
                : Change.NONE;
    }
}
