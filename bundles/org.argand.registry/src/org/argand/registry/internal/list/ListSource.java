package org.argand.registry.internal.list;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.HttpURLConnection;
import java.net.URI;
import java.net.URLEncoder;
import java.net.UnknownHostException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.argand.core.InputException;
import org.argand.core.Progress;
import org.argand.core.UsageException;
import org.argand.formats.TextFiles;

/** The folder or web address at which a list and its files lie. Nothing else is ever asked: a redirection is not followed. */
public final class ListSource {
    private static final int PATIENCE_MS = 20_000;
    private static final int LONGEST_LIST_BYTES = 4 << 20;

    private final String address;

    /**
     * @param given a folder or a web address, with or without the list's own name
     * @param base what a relative folder starts from
     */
    public ListSource(String given, Path base) {
        String folder = given.strip().replaceFirst("(^|(?<=[/\\\\]))" + ListFile.NAME + "$", "");
        try {
            if (isWeb(folder)) {
                URI uri = URI.create(folder.replace(" ", "%20").replaceFirst("/*$", "/"));
                if (uri.getHost() == null || uri.getUserInfo() != null || uri.getQuery() != null) {
                    throw new IllegalArgumentException("only a host and a path are taken");
                }
                address = uri.toASCIIString();
            } else if (folder.matches("[A-Za-z][\\w+.-]+://.*")) {
                throw new IllegalArgumentException("only https and http are known");
            } else {
                address = base.toAbsolutePath().resolve(folder).normalize().toString();
            }
        } catch (IllegalArgumentException e) {
            throw new UsageException(
                    "'" + given + "' is no folder, and no address like https://HOST/FOLDER: " + e.getMessage(), e);
        }
    }

    private static boolean isWeb(String address) {
        return address.toLowerCase(Locale.ROOT).matches("https?://.*");
    }

    public String address() {
        return address;
    }

    public List<ListedFile> read() {
        String list = place(ListFile.NAME);
        try (InputStream in = open(ListFile.NAME)) {
            byte[] bytes = in.readNBytes(LONGEST_LIST_BYTES + 1);
            if (bytes.length > LONGEST_LIST_BYTES) {
                throw new InputException(list + " is over 4 MB, too long for a list of plug-ins");
            }
            return ListFile.parse(TextFiles.decode(bytes), list);
        } catch (IOException e) {
            throw InputException.of("cannot read the laboratory's list " + list, e);
        }
    }

    /**
     * Copies a file into a folder, and checks the copy.
     *
     * @throws InputException if it is not the file that was listed; the caller then discards the folder
     */
    public Path fetch(ListedFile listed, Path folder, Progress progress) {
        Path copy = folder.resolve(listed.file());
        try {
            try (InputStream in = open(listed.file());
                    OutputStream out = Files.newOutputStream(copy)) {
                byte[] buffer = new byte[1 << 16];
                long done = 0;
                for (int count = in.read(buffer); count >= 0 && done <= listed.bytes(); count = in.read(buffer)) {
                    out.write(buffer, 0, count);
                    done += count;
                    progress.report(Math.min(1, (double) done / listed.bytes()), "Fetching " + listed.file());
                    progress.checkCancelled();
                }
            }
            if (!ListFile.sha256(copy).equals(listed.sha256())) {
                throw new InputException(place(listed.file()) + " does not have the checksum that the list gives, so"
                        + " nothing was installed; it is damaged or was changed. Tell whoever keeps the list");
            }
            return copy;
        } catch (IOException e) {
            throw InputException.of("cannot fetch " + place(listed.file()), e);
        }
    }

    private String place(String file) {
        return isWeb(address)
                ? address + URLEncoder.encode(file, StandardCharsets.UTF_8).replace("+", "%20")
                : Path.of(address, file).toString();
    }

    private InputStream open(String file) throws IOException {
        if (!isWeb(address)) {
            return Files.newInputStream(Path.of(place(file)));
        }
        HttpURLConnection connection =
                (HttpURLConnection) URI.create(place(file)).toURL().openConnection();
        connection.setConnectTimeout(PATIENCE_MS);
        connection.setReadTimeout(PATIENCE_MS);
        connection.setInstanceFollowRedirects(false);
        connection.setRequestProperty("Accept", "*/*");
        try {
            int status = connection.getResponseCode();
            if (status != HttpURLConnection.HTTP_OK) {
                String moved = connection.getHeaderField("Location");
                connection.disconnect();
                throw new IOException("the server answers " + status
                        + (moved == null ? "" : " and points to " + moved + "; set that address if you trust it"));
            }
            return connection.getInputStream();
        } catch (UnknownHostException e) {
            throw new IOException("the host is not known; check the address and the network", e);
        }
    }
}
