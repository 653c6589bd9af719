package dev.whirled.cli.internal.app;

import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.JavaFileObject.Kind;
import javax.tools.SimpleJavaFileObject;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;

/** The classes of a .java file, compiled in memory. They go before any of the same name on the class path. */
public final class CompiledSource extends ClassLoader {
    private static final Pattern PACKAGE = Pattern.compile("(?m)^\\s*package\\s+([\\p{L}\\p{N}_$.]+)\\s*;");

    private final Path file;
    private final Map<String, ByteArrayOutputStream> classes = new TreeMap<>();
    private final Map<String, Path> sources = new HashMap<>();

    private CompiledSource(Path file, ClassLoader parent) {
        super(parent);
        this.file = file;
    }

    public static CompiledSource compile(Path file, ClassPath classPath) {
        if (!Files.isRegularFile(file)) {
            throw new IllegalArgumentException("There is no file " + file);
        }
        JavaCompiler compiler =
                ModuleLayer.boot().findModule("jdk.compiler").isEmpty() ? null : ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new IllegalArgumentException(
                    "This Java has no compiler for " + file + ": use a JDK, or name a compiled class");
        }
        StringJoiner path = new StringJoiner(File.pathSeparator).add(System.getProperty("java.class.path"));
        classPath.entries().forEach(entry -> path.add(entry.toString()));
        try {
            String text = Files.readString(file).replaceFirst("^\ufeff", "");
            CompiledSource alone = new CompiledSource(file, classPath.loader());
            Optional<String> errors = alone.compile(compiler, text, List.of("-classpath", path.toString()));
            if (errors.isEmpty()) {
                return alone;
            }
            // As with java File.java since Java 22, it may use the sources around it.
            CompiledSource together = new CompiledSource(file, classPath.loader());
            errors = together.compile(
                    compiler,
                    text,
                    List.of(
                            "-classpath",
                            path.toString(),
                            "-sourcepath",
                            root(file, text).toString()));
            if (errors.isPresent()) {
                throw new IllegalArgumentException(file + " does not compile:\n" + errors.get());
            }
            return together;
        } catch (CharacterCodingException e) {
            throw new IllegalArgumentException(file + " is not UTF-8: save it in that encoding", e);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + file + ": " + e, e);
        }
    }

    /** Returns the names of the classes in the file itself. */
    public List<String> classNames() {
        return classes.keySet().stream()
                .filter(name -> file.equals(sources.get(name)))
                .toList();
    }

    /** Returns the bytes of each class, by its name. */
    public Map<String, byte[]> classFiles() {
        return classes.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, entry -> entry.getValue().toByteArray()));
    }

    /** Returns the source of each class, by its name. */
    public Map<String, Path> sourceFiles() {
        return Map.copyOf(sources);
    }

    /** Returns the compiler's errors, if there are any. */
    private Optional<String> compile(JavaCompiler compiler, String text, List<String> paths) throws IOException {
        StringWriter messages = new StringWriter();
        List<String> options = Stream.concat(Stream.of("-proc:none", "-g", "-nowarn"), paths.stream())
                .toList();
        try (JavaFileManager files = collecting(compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8))) {
            return compiler.getTask(messages, files, null, options, null, List.of(source(file, text)))
                            .call()
                    ? Optional.empty()
                    : Optional.of(messages.toString().stripTrailing());
        }
    }

    /** Returns the folder above those of the file's package, or the file's own if it does not lie in such folders. */
    private static Path root(Path file, String text) {
        Path folder = Objects.requireNonNull(file.toAbsolutePath().normalize().getParent());
        Matcher declared = PACKAGE.matcher(text);
        Path root = folder;
        if (declared.find() && folder.endsWith(declared.group(1).replace('.', '/'))) {
            for (int levels = declared.group(1).split("\\.", -1).length; levels > 0; levels--) {
                root = Objects.requireNonNull(root.getParent());
            }
        }
        return root;
    }

    @Override
    protected synchronized Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        ByteArrayOutputStream bytes = classes.get(name);
        if (bytes == null) {
            return super.loadClass(name, resolve);
        }
        Class<?> loaded = findLoadedClass(name);
        return loaded != null ? loaded : defineClass(name, bytes.toByteArray(), 0, bytes.size());
    }

    private static JavaFileObject source(Path file, String text) {
        return new SimpleJavaFileObject(file.toUri(), Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return text;
            }

            @Override
            public String getName() {
                return file.toString();
            }

            /** As with {@code java File.java}, the file need not be named for its public class. */
            @Override
            public boolean isNameCompatible(String simpleName, Kind kind) {
                return kind == Kind.SOURCE && !simpleName.endsWith("-info");
            }
        };
    }

    private JavaFileManager collecting(JavaFileManager standard) {
        return new ForwardingJavaFileManager<>(standard) {
            /** A module's descriptor among the sources around it would make the file a part of that module. */
            @Override
            public @Nullable JavaFileObject getJavaFileForInput(Location location, String name, Kind kind)
                    throws IOException {
                return name.equals("module-info") && location == StandardLocation.SOURCE_PATH
                        ? null
                        : super.getJavaFileForInput(location, name, kind);
            }

            @Override
            public JavaFileObject getJavaFileForOutput(Location location, String name, Kind kind, FileObject sibling) {
                if (sibling.toUri().equals(file.toUri())) {
                    sources.put(name, file);
                } else if ("file".equals(sibling.toUri().getScheme())) {
                    sources.put(name, Path.of(sibling.toUri()));
                }
                return new SimpleJavaFileObject(file.toUri(), kind) {
                    @Override
                    public OutputStream openOutputStream() {
                        return classes.computeIfAbsent(name, unused -> new ByteArrayOutputStream());
                    }
                };
            }
        };
    }
}
