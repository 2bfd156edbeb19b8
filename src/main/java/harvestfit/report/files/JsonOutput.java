package harvestfit.report.files;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import harvestfit.data.Inline;
import harvestfit.result.Result;
import harvestfit.text.Names;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes records as JSON, with null for any number that is not finite. It streams straight from the records, since a
 * mapper takes longer to start than a small fit takes to run.
 */
public final class JsonOutput {
    private static final JsonFactory FACTORY = JsonFactory.builder()
            .enable(StreamWriteFeature.USE_FAST_DOUBLE_WRITER)
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build();
    private static final ClassValue<RecordComponent[]> COMPONENTS = new ClassValue<>() {
        @Override
        protected RecordComponent[] computeValue(Class<?> type) {
            return type.getRecordComponents();
        }
    };

    private JsonOutput() {}

    /** One line of JSON for a record, map, list, array, number, truth value or text. */
    public static String of(Object value) {
        StringWriter text = new StringWriter();
        try (JsonGenerator json = FACTORY.createGenerator(text)) {
            write(json, value);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private static void write(JsonGenerator json, @Nullable Object value) throws IOException {
        if (value instanceof Double number) {
            write(json, number.doubleValue());
        } else if (value instanceof Record record) {
            json.writeStartObject();
            writeComponents(json, record);
            json.writeEndObject();
        } else if (value instanceof Map<?, ?> map) {
            json.writeStartObject();
            for (Map.Entry<?, ?> entry : map.entrySet()) {
                json.writeFieldName(String.valueOf(entry.getKey()));
                write(json, entry.getValue());
            }
            json.writeEndObject();
        } else if (value instanceof double[] numbers) {
            json.writeStartArray();
            for (double number : numbers) {
                write(json, number);
            }
            json.writeEndArray();
        } else if (value instanceof int[] numbers) {
            json.writeArray(numbers, 0, numbers.length);
        } else if (value instanceof List<?> || value instanceof Object[]) {
            json.writeStartArray();
            for (Object item : value instanceof List<?> list ? list : Arrays.asList((Object[]) value)) {
                write(json, item);
            }
            json.writeEndArray();
        } else {
            json.writeObject(value instanceof Enum<?> constant ? Names.label(constant) : value);
        }
    }

    private static void write(JsonGenerator json, double number) throws IOException {
        if (Double.isFinite(number)) {
            json.writeNumber(number);
        } else {
            json.writeNull();
        }
    }

    /** A part that a command did not compute is left out of a result; anywhere else, null says that a thing does not exist. */
    private static void writeComponents(JsonGenerator json, Record record) throws IOException {
        for (RecordComponent component : COMPONENTS.get(record.getClass())) {
            Object part;
            try {
                part = component.getAccessor().invoke(record);
            } catch (ReflectiveOperationException e) {
                throw new LinkageError(component.getName(), e);
            }
            if (part instanceof Record inner && (part instanceof Result.Part || part instanceof Inline)) {
                writeComponents(json, inner);
            } else if (part != null || !(record instanceof Result || record instanceof Result.Part)) {
                json.writeFieldName(key(component));
                write(json, part);
            }
        }
    }

    /** Java reserves the word "catch", so a component spells it "catchKey". */
    public static String key(RecordComponent component) {
        return component.getName().equals("catchKey") ? "catch" : component.getName();
    }
}
