package org.argand.cli.internal.packaging;

import java.util.HexFormat;

/** A system that Argand is packaged for. */
enum TargetSystem {
    WINDOWS("Windows", "windows-x86_64", "win32.win32.x86_64", "bin/java.exe", "4d5a(..)*?504500006486.*"),
    LINUX("Linux", "linux-x86_64", "gtk.linux.x86_64", "bin/java", "7f454c46.{28}3e00.*"),
    MACOS("macOS", "macos-aarch64", "cocoa.macosx.aarch64", "bin/java", "cffaedfe0c000001.*|cafebabe.*");

    final String label;
    /** The system and its processor, as they stand in a package's name. */
    final String suffix;
    /** How the name of SWT's jar for this system starts. */
    final String toolkit;
    /** The program that starts Java, inside a runtime. */
    final String java;
    /** The start of a PE, ELF or Mach-O file for the processor, in hexadecimal. */
    private final String programHeader;

    TargetSystem(String label, String suffix, String toolkit, String java, String programHeader) {
        this.label = label;
        this.suffix = suffix;
        this.toolkit = "org.eclipse.swt." + toolkit + "_";
        this.java = java;
        this.programHeader = programHeader;
    }

    /** Whether a program that starts with these bytes runs on this system. */
    boolean runs(byte[] start) {
        return HexFormat.of().formatHex(start).matches(programHeader);
    }
}
