package org.argand.workbench.internal.widgets;

import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ImageRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.graphics.Image;

/** The bundle's drawings, which are sharp at any scale. They are shared, and JFace disposes of them with the display. */
public final class Icons {
    private Icons() {}

    public static Image get(String name) {
        ImageRegistry registry = JFaceResources.getImageRegistry();
        String key = "org.argand.workbench." + name;
        if (registry.getDescriptor(key) == null) {
            registry.put(key, ImageDescriptor.createFromFile(Icons.class, "/icons/" + name + ".svg"));
        }
        return registry.get(key);
    }
}
