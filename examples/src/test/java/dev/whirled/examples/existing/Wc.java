package dev.whirled.examples.existing;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A picocli tool that knows nothing of Whirled. */
@Command(name = "wc", description = "Counts words or lines.")
public class Wc implements Callable<Integer> {
    @Option(names = "-l", description = "Count lines.")
    boolean lines;

    @Option(names = "-o", paramLabel = "FILE", description = "Write the count to a file.")
    Path output;

    @Parameters(arity = "0..1", paramLabel = "FILE", description = "The default is the standard input.")
    Path file;

    @Override
    public Integer call() throws IOException {
        if (file != null && !Files.exists(file)) {
            System.err.println("wc: no such file: " + file);
            return 1;
        }
        String text =
                file == null ? new String(System.in.readAllBytes(), StandardCharsets.UTF_8) : Files.readString(file);
        String count = lines
                ? text.lines().count() + "\tlines"
                : Pattern.compile("\\S+").matcher(text).results().count() + "\twords";
        if (output == null) {
            System.out.println(count);
        } else {
            Files.writeString(output, count + "\n");
        }
        return 0;
    }

    public static void main(String[] args) {
        System.exit(new CommandLine(new Wc()).execute(args));
    }
}
