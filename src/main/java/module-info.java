import org.jspecify.annotations.NullMarked;

/** Lossless CAD exchange and spline conversion. Start at {@link dev.knotwork.Knotwork}. */
@NullMarked
module dev.knotwork {
    requires ch.randelshofer.fastdoubleparser;
    requires com.fasterxml.jackson.core;
    requires org.antlr.antlr4.runtime;
    requires org.apache.commons.io;
    requires org.locationtech.jts;
    requires static info.picocli;
    requires static me.tongfei.progressbar;
    requires static org.assertj.core;
    requires static transitive org.jspecify;

    exports dev.knotwork;
    exports dev.knotwork.assertj;
    exports dev.knotwork.compare;
    exports dev.knotwork.geometry;
    exports dev.knotwork.measure;
    exports dev.knotwork.mesh;
    exports dev.knotwork.model;
    exports dev.knotwork.report;
    exports dev.knotwork.space;
    exports dev.knotwork.spline;
    exports dev.knotwork.step;
    exports dev.knotwork.validate;

    opens dev.knotwork.cli to
            info.picocli;
}
