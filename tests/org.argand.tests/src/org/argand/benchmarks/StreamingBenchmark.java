package org.argand.benchmarks;

import java.lang.management.ManagementFactory;
import java.util.Locale;
import org.argand.core.Sweep;
import org.argand.core.TimeRecord;
import org.argand.signal.Recordings;
import org.argand.signal.StreamingDrt;

/** The streaming DRT on Büschel's 1.5 million samples: time, accuracy, and that neither time a sample nor memory grows. */
public final class StreamingBenchmark {
    private StreamingBenchmark() {}

    public static void main(String[] arguments) {
        TimeRecord data = Recordings.bueschel();
        double[] taus = new Sweep(2e-4, 30, 5).frequenciesHz();
        System.out.printf(
                Locale.ROOT,
                "Streaming DRT, %d time constants, one core. The first row includes compiling.%n",
                taus.length);
        System.out.println("  samples  CPU time  per sample  allocated  error, 0.5 Hz to 1 kHz");
        var threads = (com.sun.management.ThreadMXBean) ManagementFactory.getThreadMXBean();
        for (int samples : new int[] {data.size(), data.size() / 10, data.size()}) {
            StreamingDrt drt = new StreamingDrt(2e-4, taus, 0.5, 0.05);
            long bytes = threads.getCurrentThreadAllocatedBytes();
            long nanos = threads.getCurrentThreadCpuTime();
            for (int i = 0; i < samples; i++) {
                drt.add(data.currentA(i), data.voltageV(i));
            }
            nanos = threads.getCurrentThreadCpuTime() - nanos;
            bytes = threads.getCurrentThreadAllocatedBytes() - bytes;
            double error = Recordings.worst(
                    drt.spectrum(new Sweep(1000, 0.5, 10).frequenciesHz()), Recordings::pouchCell, 0.5, 1000);
            System.out.printf(
                    Locale.ROOT,
                    "%9d  %6.3f s  %7.0f ns  %7d B  %.1f %%%n",
                    samples,
                    nanos / 1e9,
                    (double) nanos / samples,
                    bytes,
                    100 * error);
        }
    }
}
