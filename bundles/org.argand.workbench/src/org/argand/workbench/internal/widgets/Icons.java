package org.argand.workbench.internal.widgets;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageLoader;

/** The bundle's drawings, which are sharp at any scale. They are shared, and JFace disposes of them with the display. */
public final class Icons {
    private Icons() {}

    /** Loads the SVG library on another core while the window is being built. */
    public static void warmUp() {
        Thread.ofPlatform().daemon().name("icons").start(() -> {
            try (InputStream drawing = Icons.class.getResourceAsStream("/icons/fit.svg")) {
                new ImageLoader().load(drawing);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        });
    }

    public static Image get(String name) {
        ImageRegistry registry = JFaceResources.getImageRegistry();
        String key = "org.argand.workbench." + name;
        if (registry.getDescriptor(key) == null) {
            registry.put(key, ImageDescriptor.createFromFile(Icons.class, "/icons/" + name + ".svg"));
        }
        return registry.get(key);
    }
}
