package org.argand.battery.internal;

/** The parts of a battery's spectrum, from high frequency to low. */
enum Section {
    INDUCTIVE("inductive", "Inductive"),
    OHMIC("ohmic", "Ohmic"),
    SEI("sei", "SEI"),
    /** A third arc, which a full cell may show for its second electrode. */
    MIDDLE("mid", "Middle arc"),
    CHARGE_TRANSFER("ct", "Charge transfer"),
    DIFFUSION("diffusion", "Diffusion");

    final String key;
    final String label;

    Section(String key, String label) {
        this.key = key;
        this.label = label;
    }
}
