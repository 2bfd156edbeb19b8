package harvestfit.data.source;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

/** The zip of XML parts that .xlsx and .ods both are. */
final class Archive implements Closeable {
    private final ZipFile zip;
    private final Map<String, ZipEntry> parts = new HashMap<>();
    private final XMLInputFactory xml = XMLInputFactory.newDefaultFactory();

    /** Hears of each element as it starts, and may read on into it. Returns whether to go on. */
    interface Listener {
        boolean start(String name, XMLStreamReader element) throws XMLStreamException;
    }

    Archive(Path file) throws IOException {
        zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1);
        zip.stream().forEach(entry -> parts.putIfAbsent(key(entry.getName()), entry));
        xml.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        xml.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    }

    void verify(String name) throws IOException {
        Checksums.verify(zip, name);
    }

    /** The names of parts are without case, and a link to one may go up a folder. */
    private static String key(String part) {
        Deque<String> steps = new ArrayDeque<>();
        for (String step : part.toLowerCase(Locale.ROOT).split("[/\\\\]", -1)) {
            if (step.equals("..")) {
                steps.pollLast();
            } else if (!step.matches("\\.?")) {
                steps.add(step);
            }
        }
        return String.join("/", steps);
    }

    boolean has(String part) {
        return parts.containsKey(key(part));
    }

    void walk(String part, Listener listener) throws IOException {
        try (InputStream in = zip.getInputStream(Objects.requireNonNull(parts.get(key(part)), part))) {
            XMLStreamReader reader = xml.createXMLStreamReader(in);
            boolean more = true;
            while (more && reader.hasNext()) {
                more = reader.next() != XMLStreamConstants.START_ELEMENT
                        || listener.start(reader.getLocalName(), reader);
            }
        } catch (XMLStreamException e) {
            throw new IllegalArgumentException(part, e);
        }
    }

    /** Tells a listener of the elements inside the current one, and leaves the reader at its end. */
    static void inside(XMLStreamReader reader, Listener listener) throws XMLStreamException {
        for (int depth = 1; depth > 0; ) {
            if (reader.next() == XMLStreamConstants.START_ELEMENT) {
                depth++;
                listener.start(reader.getLocalName(), reader);
            }
            depth -= reader.isEndElement() ? 1 : 0;
        }
    }

    /** By its local name alone, so that strict and transitional files read alike; empty where there is none. */
    static String attribute(XMLStreamReader element, String name) {
        for (int i = 0; i < element.getAttributeCount(); i++) {
            if (element.getAttributeLocalName(i).equals(name)) {
                return element.getAttributeValue(i);
            }
        }
        return "";
    }

    static int whole(XMLStreamReader element, String name, int otherwise) {
        String value = attribute(element, name);
        return value.isEmpty() ? otherwise : Integer.parseInt(value);
    }

    @Override
    public void close() throws IOException {
        zip.close();
    }
}
