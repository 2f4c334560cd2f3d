package org.argand.drivers.internal;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.argand.core.InputException;
import org.argand.core.instrument.Link;

/** Sciospec's frames: a tag, a length, big-endian data, and the tag again. Each command is acknowledged. */
final class SciospecFrames {
    static final int STATUS = 0x18;
    static final int DONE = 0x83;
    static final int NOT_EXECUTED = 0x81;
    static final int UNKNOWN = 0x82;

    private static final List<Integer> ACKNOWLEDGEMENTS = List.of(DONE, NOT_EXECUTED, UNKNOWN, 0x01, 0x02);

    /** A frame without its length and closing tag. */
    record Frame(int tag, ByteBuffer data) {
        /** The code of a status frame; otherwise -1. */
        int status() {
            return tag == STATUS && data.limit() == 1 ? data.get(0) & 0xff : -1;
        }
    }

    /** An acknowledgement, and the frames that came before it. */
    record Reply(int code, List<Frame> frames) {}

    private final Link link;
    private int unacknowledged;

    SciospecFrames(Link link) {
        this.link = link;
    }

    /** Sends a command and waits for its own acknowledgement, behind any that are still due. */
    Reply attempt(int tag, byte... data) {
        link.write(ByteBuffer.allocate(data.length + 3)
                .put((byte) tag)
                .put((byte) data.length)
                .put(data)
                .put((byte) tag)
                .array());
        unacknowledged++;
        return link.within(0, () -> {
            List<Frame> frames = new ArrayList<>();
            while (true) {
                Frame frame = read();
                if (!ACKNOWLEDGEMENTS.contains(frame.status())) {
                    frames.add(frame);
                } else if (--unacknowledged == 0) {
                    return new Reply(frame.status(), frames);
                }
            }
        });
    }

    /** As {@link #attempt}, but the command must be carried out. */
    List<Frame> command(int tag, byte... data) {
        Reply reply = attempt(tag, data);
        if (reply.code != DONE) {
            throw refused(tag, reply);
        }
        return reply.frames;
    }

    static InputException refused(int tag, Reply reply) {
        HexFormat hex = HexFormat.of().withUpperCase();
        return new InputException("the instrument refused command " + hex.toHexDigits((byte) tag) + " with code "
                + hex.toHexDigits((byte) reply.code) + "; check the settings, above all manual_revision");
    }

    Frame read() {
        byte[] frame = link.read((link.peek(2)[1] & 0xff) + 3);
        if (frame[0] != frame[frame.length - 1]) {
            throw link.unexpected(HexFormat.ofDelimiter(" ").formatHex(frame), "a frame");
        }
        return new Frame(
                frame[0] & 0xff, ByteBuffer.wrap(frame, 2, frame.length - 3).slice());
    }
}
