package dev.whirled.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** A process to time. It counts only if it succeeds and prints {@code proof}. */
record Command(Path folder, List<String> words, String proof) {
    double milliseconds() throws IOException, InterruptedException {
        Path log = folder.resolve("log.txt");
        ProcessBuilder builder = new ProcessBuilder(words)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile());
        long start = System.nanoTime();
        int exitCode = builder.start().waitFor();
        double elapsed = (System.nanoTime() - start) / 1e6;
        if (exitCode != 0 || !Files.readString(log).contains(proof)) {
            throw new IllegalStateException("Expected \"" + proof + "\" from " + words + ":\n" + Files.readString(log));
        }
        return elapsed;
    }
}
