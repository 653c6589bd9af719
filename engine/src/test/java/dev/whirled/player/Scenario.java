package dev.whirled.player;

import static dev.whirled.template.Elements.text;

import dev.whirled.animation.Frame;
import dev.whirled.animation.Producer;
import dev.whirled.animation.Visualization;
import dev.whirled.template.Component;
import dev.whirled.template.Template;
import dev.whirled.template.Text;
import dev.whirled.text.Color;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Collectors;

/** The programs that the player's tests run in a JVM of their own. A file named "go" lets a waiting one go on. */
public final class Scenario implements Visualization {
    private static final Duration FOR_EVER = Duration.ofDays(1);

    private final String name;
    /** Changed for every frame, so that a history that did not copy it would show. */
    private final Text label = text("step ");

    private Scenario(String name) {
        this.name = name;
    }

    /** Returns the command, without picocli and Jackson, which playing from code must not need. */
    static List<String> command(Path javaHome, String name) {
        String classPath = Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .filter(entry -> !entry.matches(".*(picocli|jackson)[^/]*\\.jar"))
                .collect(Collectors.joining(File.pathSeparator));
        return List.of(
                javaHome.resolve("bin/java").toString(),
                "-Xmx128m",
                "-XX:+UseSerialGC",
                "-cp",
                classPath,
                Scenario.class.getName(),
                name);
    }

    public static void main(String[] args) {
        if (args[0].equals("hold")) {
            Player.play(new Scenario("end"), PlayOption.HOLD, PlayOption.HINT);
        } else {
            Player.play(new Scenario(args[0]));
        }
    }

    @Override
    public void drive(Producer producer) throws Exception {
        switch (name) {
            case "slow" -> {
                for (int n = 1; n <= 3; n++) {
                    producer.send(step(n).duration(FOR_EVER));
                }
            }
            case "many" -> {
                for (int n = 1; n <= 10_000_000; n++) {
                    producer.send(step(n));
                }
            }
            case "flood" -> {
                for (int n = 1; n <= 500_000; n++) {
                    producer.send(step(n).with("ballast", new byte[1024]).duration(Duration.ZERO));
                }
            }
            case "loading" -> {
                awaitGo();
                producer.send(step(1));
            }
            case "piped" -> producer.send(step(System.in.read() - '0').duration(FOR_EVER));
            default -> {
                System.out.println("said");
                System.err.println("complained");
                producer.send(step(1));
                awaitGo();
                finish(producer);
            }
        }
    }

    private void finish(Producer producer) {
        switch (name) {
            case "exit" -> System.exit(7);
            case "driver" -> throw new IllegalStateException("no peas");
            default -> producer.send(Frame.of(name).with("n", 2));
        }
    }

    @Override
    public Template template(Frame frame) {
        int n = frame.getInt("n");
        Component broken = width -> text(1 / (n - 2));
        Component stuck = width -> {
            try {
                if (Thread.currentThread().getName().equals("main")) {
                    Files.createFile(Path.of("stuck"));
                    new CountDownLatch(1).await();
                }
            } catch (Exception e) {
                throw new IllegalStateException(e);
            }
            return label;
        };
        Component width = columns -> text(" in " + (("step " + n).length() + columns));
        return switch (frame.name()) {
            case "factory" -> throw new IllegalStateException("no pod");
            case "component" -> Template.of(broken);
            case "stuck" -> Template.of(stuck);
            default -> Template.of(label.color(n == 1 ? Color.rgb(255, 135, 0) : Color.BLUE), n, width);
        };
    }

    @Override
    public Optional<Template> loading(Duration elapsed) {
        return Optional.of(Template.of(elapsed.toMillis() < 200 ? "loading" : "still loading"));
    }

    private static Frame step(int n) {
        return Frame.of("count").with("n", n);
    }

    private static void awaitGo() throws InterruptedException {
        while (!Files.exists(Path.of("go"))) {
            Thread.sleep(10);
        }
    }
}
