package dev.whirled.examples.existing;

import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** A picocli command that puts food on a shelf. */
@Command(name = "pantry", description = "Puts food on a shelf.", mixinStandardHelpOptions = true)
final class Pantry implements Runnable {
    @Option(
            names = {"-n", "--count"},
            description = "How many to add.")
    private int count = 1;

    @Parameters(description = "What to add.")
    private String food = "";

    public static void main(String... arguments) {
        System.exit(new CommandLine(new Pantry()).execute(arguments));
    }

    @Override
    public void run() {
        long start = System.nanoTime();
        for (int added = 1; added <= count; added++) {
            System.out.print("\r[" + "#".repeat(added) + " ".repeat(count - added) + "] " + added + "/" + count);
        }
        System.out.println("\nAdded " + food + " in " + (System.nanoTime() - start) / 1_000_000 + " ms.");
    }
}
