package org.argand.formats.internal.importers;

import java.io.IOException;
import java.util.List;
import java.util.stream.Stream;
import org.argand.core.Measurement;
import org.argand.core.io.Source;
import org.argand.core.settings.Setting;
import org.argand.core.settings.Settings;
import org.argand.formats.internal.Head;
import org.argand.formats.internal.ImportOptions;
import org.argand.formats.internal.text.Lines;

/** Touchstone files of versions 1 and 2, as network analysers write them. */
public final class Touchstone extends TextImporter {
    private static final List<String> FORMS = List.of("ri", "ma", "db");
    private static final List<String> OTHER_WORDS = List.of("hz", "khz", "mhz", "ghz", "s", "y", "z", "g", "h", "r");

    @Override
    public Match recognise(Source source) {
        String text = Head.of(source).text();
        for (int at = text.indexOf('#'); at >= 0; at = text.indexOf('#', at + 1)) {
            int end = at;
            while (end < text.length() && "\r\n!".indexOf(text.charAt(end)) < 0) {
                end++;
            }
            if (isOptionLine(text.substring(at + 1, end))) {
                return Match.CERTAIN;
            }
            at = end;
        }
        // The option line may be bare, or follow a long comment.
        boolean named = (source.name().endsWith("p") || source.name().endsWith("P"))
                && source.name().matches("(?i).*\\.s\\d+p");
        return named && Head.of(source).isText() ? Match.LIKELY : Match.NO;
    }

    private static boolean isOptionLine(String line) {
        boolean telling = false;
        for (String word : line.replace('\t', ' ').split(" ")) {
            boolean number = word.isEmpty() || Character.isDigit(word.charAt(0));
            if (!number && !FORMS.contains(word) && !OTHER_WORDS.contains(word)) {
                return false;
            }
            telling |= FORMS.contains(word);
        }
        return telling && (line.contains("hz") || line.contains("s ") || line.contains("r "));
    }

    @Override
    public List<Setting<?>> settings() {
        return Stream.concat(ImportOptions.TABLE.stream(), Stream.of(TouchstoneData.CONNECTION))
                .toList();
    }

    @Override
    List<Measurement> read(Source source, Lines lines, Settings settings) throws IOException {
        return new TouchstoneData(settings).read(lines);
    }
}
