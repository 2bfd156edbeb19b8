package harvestfit.report.files;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.BeanDescription;
import com.fasterxml.jackson.databind.DeserializationConfig;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JavaType;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.deser.BeanDeserializerModifier;
import com.fasterxml.jackson.databind.introspect.AnnotatedMember;
import com.fasterxml.jackson.databind.introspect.JacksonAnnotationIntrospector;
import com.fasterxml.jackson.databind.json.JsonMapper;
import com.fasterxml.jackson.databind.module.SimpleModule;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.util.NameTransformer;
import harvestfit.assessment.Assessment;
import harvestfit.assessment.stock.Task;
import harvestfit.config.Config;
import harvestfit.data.Inline;
import harvestfit.data.InputException;
import harvestfit.report.page.TerminalText;
import harvestfit.result.Result;
import harvestfit.text.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A {@code result.json} read back, for one stock or for many. */
public final class StoredResult {
    private static final ObjectMapper MAPPER = JsonMapper.builder()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .annotationIntrospector(new InlineGroups())
            .addModule(new SimpleModule()
                    .setDeserializerModifier(new EnumsByLabel())
                    .addDeserializer(double.class, new NanForNull())
                    .addDeserializer(Double.class, new NanForNull())
                    .addDeserializer(double[].class, new ArrayWithNans()))
            .build();

    private StoredResult() {}

    /** Draws the report again in a folder, and returns its summary. */
    public static String redraw(Path file, OutputFolder folder, SheetFiles sheets) {
        InputException.require(Files.isRegularFile(file), "stored.no-file", file);
        try (JsonParser json = MAPPER.createParser(file.toFile())) {
            ObjectNode head = MAPPER.createObjectNode();
            json.nextToken();
            String name = json.nextFieldName();
            for (; name != null && !name.equals("stocks"); name = json.nextFieldName()) {
                json.nextToken();
                head.set(name, MAPPER.readTree(json));
            }
            InputException.require(head.path("format").isInt(), "stored.no-format", file);
            InputException.require(
                    head.path("format").asInt() <= Config.FORMAT,
                    "stored.newer-format",
                    file,
                    head.path("format"),
                    Config.FORMAT);
            String summary = name == null
                    ? one(FirstRelease.read(head, MAPPER), folder, sheets)
                    : many(head, json, folder, sheets);
            folder.copy(ReportFiles.RESULT, file);
            return summary;
        } catch (InputException e) {
            throw e;
        } catch (IOException | RuntimeException e) {
            throw new InputException(Text.of("stored.not-whole", file), e);
        }
    }

    private static String one(Result result, OutputFolder folder, SheetFiles sheets) {
        ReportFiles.writePages(result, folder, sheets);
        return TerminalText.of(result, EnumSet.of(Task.REPORT));
    }

    private static String many(ObjectNode head, JsonParser json, OutputFolder folder, SheetFiles sheets)
            throws IOException {
        ManyStocks stocks = new ManyStocks(
                new ManyStocks.Heading(
                        head.path("title").asText(),
                        texts(head.path("notes")),
                        texts(head.path("absent")),
                        texts(head.path("leftOut"))),
                folder,
                sheets,
                ManyStocks.Outlet.json(piece -> {}));
        json.nextToken();
        for (int place = 0; json.nextToken() == JsonToken.START_OBJECT; place++) {
            JsonNode stock = MAPPER.readTree(json);
            if (stock.has("error")) {
                stocks.reject(MAPPER.treeToValue(stock, Assessment.Failure.class));
            } else {
                stocks.accept(stocks.digest(place, FirstRelease.read((ObjectNode) stock, MAPPER)));
            }
        }
        return stocks.finish();
    }

    private static List<String> texts(JsonNode list) {
        return list.valueStream().map(JsonNode::asText).toList();
    }

    private static final class NanForNull extends JsonDeserializer<Double> {
        @Override
        public Double deserialize(JsonParser json, DeserializationContext context) throws IOException {
            return json.getDoubleValue();
        }

        @Override
        public Double getNullValue(DeserializationContext context) {
            return Double.NaN;
        }
    }

    private static final class ArrayWithNans extends JsonDeserializer<double[]> {
        @Override
        public double[] deserialize(JsonParser json, DeserializationContext context) throws IOException {
            return context.readTree(json)
                    .valueStream()
                    .mapToDouble(number -> number.asDouble(Double.NaN))
                    .toArray();
        }
    }

    private static final class EnumsByLabel extends BeanDeserializerModifier {
        private static final long serialVersionUID = 1L;

        @Override
        public JsonDeserializer<?> modifyEnumDeserializer(
                DeserializationConfig config, JavaType type, BeanDescription bean, JsonDeserializer<?> usual) {
            return new JsonDeserializer<Object>() {
                @Override
                public Object deserialize(JsonParser json, DeserializationContext context) throws IOException {
                    String name = json.getText().replace('-', '_');
                    return Arrays.stream(type.getRawClass().getEnumConstants())
                            .filter(constant -> ((Enum<?>) constant).name().equalsIgnoreCase(name))
                            .findFirst()
                            .orElseThrow();
                }
            };
        }
    }

    /** Reads each {@link Inline} record from the keys of the record that holds it. */
    private static final class InlineGroups extends JacksonAnnotationIntrospector {
        private static final long serialVersionUID = 1L;

        @Override
        public @Nullable NameTransformer findUnwrappingNameTransformer(AnnotatedMember member) {
            return Inline.class.isAssignableFrom(member.getRawType()) ? NameTransformer.NOP : null;
        }
    }
}
