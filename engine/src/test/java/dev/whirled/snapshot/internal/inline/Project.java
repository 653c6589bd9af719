package dev.whirled.snapshot.internal.inline;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.whirled.emulator.Emulator;
import dev.whirled.screen.Screen;
import dev.whirled.snapshot.internal.format.Content;
import dev.whirled.snapshot.internal.store.Folders;
import java.io.ByteArrayOutputStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import javax.tools.ToolProvider;

/** A module with one test source, which the real compiler compiles. */
final class Project {
    final Path module;
    Path source;
    Path classes;
    Charset charset = StandardCharsets.UTF_8;
    String debug = "-g";
    String release = "17";

    Project(Path module) {
        this.module = module;
        source = module.resolve("src/test/java/demo/Sample.java");
        classes = module.resolve("target/test-classes");
    }

    static Screen screen(String output) {
        return Emulator.transcript(40, 3, output);
    }

    static String around(String statements) {
        return "package demo;\n\npublic class Sample {\n    public static void run(" + Probe.class.getName()
                + " snapshot) {\n" + statements + "    }\n}\n";
    }

    Project write(String text) throws Exception {
        Files.createDirectories(source.getParent());
        Files.writeString(source, text, charset);
        if (!Files.exists(module.resolve("build.gradle"))) {
            Files.writeString(
                    module.resolve("pom.xml"),
                    "<project.build.sourceEncoding>" + charset + "</project.build.sourceEncoding>");
        }
        return this;
    }

    String text() throws Exception {
        return Files.readString(source, charset);
    }

    Probe run() throws Exception {
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        String probe = Path.of(Probe.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .toString();
        String[] arguments = {
            "-proc:none",
            "-nowarn",
            "-source",
            release,
            "-target",
            release,
            debug,
            "-encoding",
            charset.name(),
            "-cp",
            probe,
            "-d",
            classes.toString(),
            source.toString()
        };
        assertEquals(0, ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments), errors::toString);
        Probe snapshot = new Probe();
        // It stays open, since a class is asked for its own file later. A folder holds no handle.
        ClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()}, Probe.class.getClassLoader());
        loader.loadClass("demo.Sample").getMethod("run", Probe.class).invoke(null, snapshot);
        return snapshot;
    }

    /** Finds a call's literal as a new JVM would. */
    InlineSite find(InlineCall call, Probe run) throws InlineRefusal {
        return new SiteFinder().find(new Folders(module, null, null), call, run.calls);
    }

    /** Makes the source newer than its class, however coarse the file system's clock is. */
    void touch() throws Exception {
        Files.setLastModifiedTime(source, FileTime.from(Instant.now().plusSeconds(60)));
    }

    List<InlineSite> sites(Probe run) throws InlineRefusal {
        List<InlineSite> sites = new ArrayList<>();
        for (InlineCall call : run.calls) {
            sites.add(InlineSite.parse(find(call, run).toString()));
        }
        return sites;
    }

    void approve(InlineSite site, String output) throws Exception {
        Files.write(site.file(module), site.rewritten(module, Content.of(screen(output))));
    }

    /** Approves every snapshot, and proves that each literal then holds its own screen. */
    String approveAll() throws Exception {
        Probe first = run();
        List<InlineSite> sites = sites(first);
        for (int i = 0; i < sites.size(); i++) {
            approve(sites.get(i), first.outputs.get(i));
        }
        Probe second = run();
        assertEquals(first.outputs, second.outputs);
        for (int i = 0; i < sites.size(); i++) {
            assertEquals(
                    InlineText.of(Content.of(screen(first.outputs.get(i)))),
                    second.calls.get(i).value());
        }
        return text();
    }
}
