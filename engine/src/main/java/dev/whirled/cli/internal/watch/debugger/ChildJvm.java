package dev.whirled.cli.internal.watch.debugger;

import com.sun.jdi.Bootstrap;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.connect.Connector;
import com.sun.jdi.connect.IllegalConnectorArgumentsException;
import com.sun.jdi.connect.ListeningConnector;
import com.sun.jdi.connect.TransportTimeoutException;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The JVM of a watched program. It listens on no port: it connects to us, on loopback, and ends when we do. */
final class ChildJvm implements AutoCloseable {
    private static final String LOOPBACK = "127.0.0.1";
    /** Their options could open a debug port, and the JVM announces them in its output. */
    private static final List<String> OPTION_VARIABLES =
            List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS");

    private final Path folder = Files.createTempDirectory("whirled-watch");
    private final Thread onShutdown = new Thread(this::end, "whirled-end-child");
    private @Nullable Process process;
    private ChildOutput output = new ChildOutput(InputStream.nullInputStream());
    private boolean ended;

    ChildJvm() throws IOException {
        Runtime.getRuntime().addShutdownHook(onShutdown);
    }

    /** Starts the JVM, which waits before its first instruction. */
    VirtualMachine start(Launch launch) throws IOException, InterruptedException {
        ListeningConnector connector = Bootstrap.virtualMachineManager().listeningConnectors().stream()
                .filter(candidate -> candidate.transport().name().equals("dt_socket"))
                .findFirst()
                .orElseThrow(() -> new IOException("This JDK's debugger has no socket transport"));
        Map<String, Connector.Argument> settings = connector.defaultArguments();
        Map.of("localAddress", LOOPBACK, "port", "0", "timeout", "1000")
                .forEach((name, value) ->
                        Objects.requireNonNull(settings.get(name)).setValue(value));
        try {
            String address = connector.startListening(settings);
            try {
                return accept(connector, settings, spawn(launch, address.substring(address.lastIndexOf(':') + 1)));
            } finally {
                connector.stopListening(settings);
            }
        } catch (IllegalConnectorArgumentsException e) {
            throw new IOException(e);
        }
    }

    List<String> output() {
        return output.lines();
    }

    int awaitExit() throws InterruptedException {
        return Objects.requireNonNull(process).waitFor();
    }

    @Override
    public void close() {
        end();
        try {
            Runtime.getRuntime().removeShutdownHook(onShutdown);
        } catch (IllegalStateException shuttingDown) {
            // The hook finds nothing left to do.
        }
    }

    private VirtualMachine accept(ListeningConnector connector, Map<String, Connector.Argument> settings, Process child)
            throws IOException, IllegalConnectorArgumentsException, InterruptedException {
        while (true) {
            try {
                return connector.accept(settings);
            } catch (TransportTimeoutException e) {
                if (child.waitFor(0, TimeUnit.SECONDS)) {
                    throw new IOException("Its JVM did not start:\n" + String.join("\n", output()), e);
                }
            }
        }
    }

    private synchronized Process spawn(Launch launch, String port) throws IOException {
        if (ended) {
            throw new IOException("Whirled is shutting down");
        }
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-agentlib:jdwp=transport=dt_socket,server=n,suspend=y,address=" + LOOPBACK + ":" + port,
                "-javaagent:" + writeWatchdog() + "=" + ProcessHandle.current().pid(),
                "-XX:+UseSerialGC",
                "-XX:TieredStopAtLevel=1",
                "-XX:-UsePerfData",
                "-Dfile.encoding=UTF-8"));
        for (String stream : List.of("stdout", "stderr", "stdin", "sun.stdout", "sun.stderr")) {
            command.add("-D" + stream + ".encoding=UTF-8");
        }
        command.addAll(List.of("@" + writeClassPath(launch), launch.mainClass()));
        command.addAll(launch.arguments());
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectErrorStream(true)
                .redirectInput(launch.input().open(folder));
        OPTION_VARIABLES.forEach(builder.environment()::remove);
        Process child = builder.start();
        process = child;
        output = new ChildOutput(child.getInputStream());
        output.drainWhileAlive(child);
        return child;
    }

    /** In a file, since a project's class path can be longer than a command may be. */
    private Path writeClassPath(Launch launch) throws IOException {
        Path classes = Files.createDirectory(folder.resolve("classes"));
        for (Map.Entry<String, byte[]> compiled : launch.compiled().entrySet()) {
            Path file = classes.resolve(compiled.getKey().replace('.', '/') + ".class");
            Files.createDirectories(Objects.requireNonNull(file.getParent()));
            Files.write(file, compiled.getValue());
        }
        String path = Stream.concat(Stream.of(classes), launch.classPath().stream())
                .map(Path::toString)
                .collect(Collectors.joining(File.pathSeparator))
                .replace("\\", "\\\\")
                .replace("\"", "\\\"")
                .replace("\n", "\\n");
        Charset charset = Charset.forName(System.getProperty("native.encoding", "UTF-8"));
        return Files.write(folder.resolve("options"), ("-cp \"" + path + "\"\n").getBytes(charset));
    }

    private Path writeWatchdog() throws IOException {
        String name = ParentWatchdog.class.getName();
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        manifest.getMainAttributes().putValue("Premain-Class", name);
        Path file = folder.resolve("watchdog.jar");
        try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file), manifest);
                InputStream code = ParentWatchdog.class.getResourceAsStream("ParentWatchdog.class")) {
            jar.putNextEntry(new JarEntry(name.replace('.', '/') + ".class"));
            Objects.requireNonNull(code).transferTo(jar);
        }
        return file;
    }

    private synchronized void end() {
        if (ended) {
            return;
        }
        ended = true;
        if (process != null && process.isAlive()) {
            List<ProcessHandle> descendants = process.descendants().toList();
            process.destroyForcibly();
            descendants.forEach(ProcessHandle::destroyForcibly);
            // Not waitFor, which the interrupt that stops a driver would cut short.
            process.onExit().completeOnTimeout(process, 5, TimeUnit.SECONDS).join();
        }
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        } catch (IOException | UncheckedIOException e) {
            // What is left is in the system's temporary folder.
        }
    }
}
