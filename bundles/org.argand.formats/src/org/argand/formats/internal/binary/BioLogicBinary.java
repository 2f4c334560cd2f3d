package org.argand.formats.internal.binary;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;
import org.argand.core.Conditions;
import org.argand.core.InputException;
import org.argand.core.Measurement;
import org.argand.core.Notice;
import org.argand.core.io.Source;
import org.argand.core.settings.Settings;
import org.argand.formats.internal.Head;
import org.argand.formats.internal.TableImporter;
import org.argand.formats.internal.table.Block;
import org.argand.formats.internal.table.MissingCurrent;
import org.argand.formats.internal.table.Tables;
import org.argand.formats.internal.table.Timestamps;

/** EC-Lab's .mpr files, little-endian: a row of modules, of which one holds the data and one the time of the start. */
public final class BioLogicBinary implements TableImporter {
    private static final int FILE_HEADER = 52;
    private static final int OLD_MODULE_HEADER = 57;
    private static final int NEW_MODULE_HEADER = 65;
    /** Where versions keep the start in the log, in days since 30 December 1899. */
    private static final int[] START_OFFSETS = {585, 465, 469, 473};

    private static final int LOG_BYTES = 600;

    @Override
    public Match recognise(Source source) {
        return Head.certainIf(Head.of(source).hasMagic("BIO-LOGIC MODULAR FILE"));
    }

    @Override
    public List<Measurement> read(Source source, Settings settings) throws IOException {
        List<Notice> notices = new ArrayList<>();
        List<Block> blocks = new ArrayList<>();
        Conditions conditions = Conditions.NONE;
        try (InputStream in = new BufferedInputStream(source.open())) {
            long left = source.size() - in.readNBytes(FILE_HEADER).length;
            while (left >= NEW_MODULE_HEADER) {
                ByteBuffer header = bytes(in, OLD_MODULE_HEADER);
                String name = new String(header.array(), 0, 16, StandardCharsets.ISO_8859_1).trim();
                if (!name.startsWith("MODULE")) {
                    break;
                }
                boolean recent = header.getInt(41) == -1;
                long length = Integer.toUnsignedLong(header.getInt(recent ? 45 : 41));
                in.skipNBytes(recent ? NEW_MODULE_HEADER - OLD_MODULE_HEADER : 0);
                left -= recent ? NEW_MODULE_HEADER : OLD_MODULE_HEADER;
                long present = Math.min(length, left);
                long used = 0;
                if (name.endsWith("VMP data")) {
                    MprData data = new MprData(recent, header.getInt(recent ? 53 : 45), length, present);
                    blocks.add(data.read(in, notices));
                    used = data.bytesRead();
                } else if (name.endsWith("VMP LOG") && present >= LOG_BYTES) {
                    conditions = started(bytes(in, LOG_BYTES));
                    used = LOG_BYTES;
                }
                in.skipNBytes(present - used);
                left -= present;
            }
        }
        if (blocks.isEmpty()) {
            throw new InputException(
                    "this EC-Lab file has no data module; it is cut off or damaged, or nothing was recorded");
        }
        blocks.forEach(block -> MissingCurrent.supply(block, notices));
        return new Tables(settings, Tables.Style.SWEEPS)
                .addAll(blocks, conditions, false)
                .note(notices)
                .measurements("an EC-Lab file");
    }

    static ByteBuffer bytes(InputStream in, int count) throws IOException {
        return ByteBuffer.wrap(in.readNBytes(count)).order(ByteOrder.LITTLE_ENDIAN);
    }

    private static Conditions started(ByteBuffer log) {
        for (int offset : START_OFFSETS) {
            double days = log.getDouble(offset);
            if (days > 35_000 && days < 75_000) {
                return Timestamps.started(
                        LocalDateTime.of(1899, 12, 30, 0, 0).plusNanos(Math.round(days * 86_400_000) * 1_000_000));
            }
        }
        return Conditions.NONE;
    }
}
