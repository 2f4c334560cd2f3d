package org.argand.circuit;

/** What a current did between two samples. A repeated time is a jump in either case. */
public enum Interpolation {
    /** It followed a straight line: right for a waveform that was sampled. */
    LINEAR,
    /** It jumped to the later sample's value just after the earlier one: right for a tester that logs each step's end. */
    STEPS
}
