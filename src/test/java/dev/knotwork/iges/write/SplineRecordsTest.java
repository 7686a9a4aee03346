package dev.knotwork.iges.write;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.knotwork.iges.IgesFile;
import dev.knotwork.iges.IgesText;
import dev.knotwork.iges.schema.KnotRecord;
import dev.knotwork.iges.schema.Parameters;
import dev.knotwork.report.ReadOptions;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SplineRecordsTest {
    @ParameterizedTest
    @CsvSource({"0.1,0", "0.5,1"})
    void aFlagFollowsTheResolutionThatTheFileEndsUpWith(double resolution, int flag) throws IOException {
        // The ends of this curve are 0.25 apart, and it has a name.
        String rest = ",1,0,0.,0.,0.,1.,1.,1.,1.,1.,1.,0.,0.,0.,9.,9.,0.,0.25,0.,0.,0.,1.,0.,0.,1.,0,1,3;";
        String text = IgesText.of("126,2,2,1,0" + rest, "f15 406,1,3Hrib;").toString();
        IgesFile file = IgesFile.parse(new ByteArrayInputStream(text.getBytes(ISO_8859_1)), "", ReadOptions.DEFAULT);
        SplineRecords splines = new SplineRecords();
        splines.add(1, KnotRecord.read(Parameters.of(file, file.entities().get(0))), 0, 1, 3);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        splines.settle(file.with(file.global().withResolution(resolution)), resolution)
                .writeTo(out);
        assertThat(IgesText.records(out.toString(ISO_8859_1)).get(0)).isEqualTo("126,2,2,1," + flag + rest);
    }
}
