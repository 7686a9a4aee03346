package dev.knotwork.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.knotwork.Format;
import dev.knotwork.Options;
import dev.knotwork.Texts;
import dev.knotwork.geometry.Form;
import dev.knotwork.step.StepText;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class JsonSchemaTest {
    private final Schema schema;

    JsonSchemaTest() throws IOException {
        schema = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(Files.readString(Path.of("docs/knotwork.schema.json")), InputFormat.JSON);
    }

    private List<?> errors(String json) {
        return schema.validate(json, InputFormat.JSON);
    }

    @Test
    void theOutputForEveryKindFits() {
        assertThat(errors(Texts.write(EveryKind.model(), Format.JSON))).isEmpty();
    }

    @ParameterizedTest
    @EnumSource(Form.class)
    void theOutputInEveryFormFits(Form form) {
        assertThat(errors(Texts.convert(StepText.fixture("saddle.step"), Format.JSON, Options.DEFAULT.form(form))))
                .isEmpty();
    }

    @Test
    void theExamplesOfTheManualFitAndAreReadWithoutLoss() throws IOException {
        Stream<String> examples = Pattern.compile("```json\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Path.of("docs/json.md")))
                .results()
                .map(found -> found.group(1));
        assertThat(examples).isNotEmpty().allSatisfy(example -> {
            assertThat(errors(example)).isEmpty();
            assertThat(Texts.read(example).report().diagnostics()).isEmpty();
            assertThat(Texts.read(example).roots()).hasSize(1);
        });
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{}",
                "{'version':2,'curves':[]}",
                "{'unit':'furlong','curves':[]}",
                "{'curves':[],'curvs':[]}",
                "{'curves':[{'kind':'spiral'}]}",
                "{'curves':[{'kind':'circle'}]}",
                "{'curves':[{'kind':'circle','radius':0}]}",
                "{'curves':[{'kind':'circle','radius':1,'a':1}]}",
                "{'curves':[{'kind':'circle','radius':1,'form':'nurbs'}]}",
                "{'curves':[{'form':'nurbs','degree':1,'knots':[0,0,1,1],'points':[[0],[1]]}]}",
                "{'surfaces':[{'kind':'plane','frame':{'y':[0,1,0]}}]}",
                "{'parts':[{'bodies':[-1]}]}",
                "{'parts':[{'colour':{'rgb':[255,0,0]}}]}",
                "{'parts':[{'occurrences':[{'part':0.5}]}]}",
                "{'parts':[],'bodies':[{'kind':'solid','shells':[]}]}",
                "{'parts':[],'faces':[{'surface':0,'loops':[{'vertex':0,'uses':[{'edge':0}]}]}]}",
                "{'parts':[],'unused':[{'curve':0,'surface':0}]}"
            })
    void wrongDocumentsDoNotFit(String json) {
        assertThat(errors(json.replace('\'', '"'))).isNotEmpty();
    }
}
