package harvestfit.data.source;

import harvestfit.data.InputException;
import harvestfit.text.Text;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.io.Writer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;

/** Tells UTF-8, UTF-16, Windows-1251 and Windows-1252 apart. */
final class Encodings {
    private static final int SAMPLE = 1 << 16;

    private Encodings() {}

    static Charset named(String name) {
        try {
            return Charset.forName(name);
        } catch (IllegalArgumentException e) {
            throw new InputException(Text.of("source.no-encoding", name), e);
        }
    }

    static Charset detect(Source source) throws IOException {
        byte[] head = source.head(SAMPLE);
        if (head.length >= 2 && ((head[0] == -1 && head[1] == -2) || (head[0] == -2 && head[1] == -1))) {
            return StandardCharsets.UTF_16;
        }
        int[] zeros = new int[2];
        for (int i = 0; i < head.length; i++) {
            zeros[i % 2] += head[i] == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) > head.length / 4 && Math.min(zeros[0], zeros[1]) <= head.length / 50) {
            return zeros[1] > zeros[0] ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
        }
        InputException.require(zeros[0] + zeros[1] == 0, "source.not-text", source.name());
        try (Reader strict = new InputStreamReader(source.open(), StandardCharsets.UTF_8.newDecoder())) {
            strict.transferTo(Writer.nullWriter());
            return StandardCharsets.UTF_8;
        } catch (CharacterCodingException e) {
            return codePage(head);
        }
    }

    /**
     * Cyrillic words are runs of high bytes, while Western accents stand among ASCII letters. A statistical detector
     * needs more text than the three words of a header.
     */
    private static Charset codePage(byte[] bytes) {
        int runs = 0;
        int mixed = 0;
        for (int i = 1; i < bytes.length; i++) {
            boolean high = (bytes[i] & 0xff) >= 0xc0;
            boolean highBefore = (bytes[i - 1] & 0xff) >= 0xc0;
            if (high && highBefore) {
                runs++;
            } else if ((high && Character.isLetter(bytes[i - 1])) || (highBefore && Character.isLetter(bytes[i]))) {
                mixed++;
            }
        }
        return Charset.forName(runs > mixed ? "windows-1251" : "windows-1252");
    }

    /** A reader past any byte-order mark. */
    static Reader reader(Source source, Charset charset) throws IOException {
        Reader reader = new BufferedReader(new InputStreamReader(source.open(), charset));
        reader.mark(1);
        if (reader.read() != 0xfeff) {
            reader.reset();
        }
        return reader;
    }
}
