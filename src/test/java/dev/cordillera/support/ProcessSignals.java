package dev.cordillera.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;

/** Sends the signals that {@link Process} has no method for. */
public final class ProcessSignals {
    private ProcessSignals() {}

    /** The signal is named as for {@code kill -s}, such as {@code STOP}. */
    public static void send(String signal, Process process) throws IOException {
        Process kill = new ProcessBuilder("sh", "-c", "kill -s " + signal + " " + process.pid()).start();
        assertThat(kill.onExit().join().exitValue()).as("kill -s " + signal).isZero();
    }
}
