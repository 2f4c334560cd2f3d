package org.argand.launcher.internal;

/** Settings of other people's libraries, which they take from system properties. */
final class Libraries {
    private Libraries() {}

    /** The libraries for HDF5, .xls and PDF files would say on every use that they have nowhere to log. */
    static void silence() {
        System.getProperties().putIfAbsent("slf4j.internal.verbosity", "ERROR");
        System.getProperties().putIfAbsent("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
        System.getProperties().putIfAbsent("org.apache.logging.log4j.simplelog.level", "OFF");
        String logging = "org.apache.commons.logging.";
        System.getProperties().putIfAbsent(logging.concat("LogFactory"), logging.concat("impl.LogFactoryImpl"));
        System.getProperties().putIfAbsent(logging.concat("Log"), logging.concat("impl.NoOpLog"));
    }
}
