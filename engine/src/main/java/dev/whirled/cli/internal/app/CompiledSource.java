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
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import javax.tools.FileObject;
import javax.tools.ForwardingJavaFileManager;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.JavaFileObject.Kind;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;

/** The classes of one .java file, compiled in memory. They go before any of the same name on the class path. */
public final class CompiledSource extends ClassLoader {
    private final Map<String, ByteArrayOutputStream> classes = new TreeMap<>();

    private CompiledSource(ClassLoader parent) {
        super(parent);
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
        CompiledSource compiled = new CompiledSource(classPath.loader());
        StringWriter messages = new StringWriter();
        List<String> options = List.of("-proc:none", "-g", "-nowarn", "-classpath", path.toString());
        try (JavaFileManager files =
                compiled.collecting(compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8), file)) {
            if (!compiler.getTask(messages, files, null, options, null, List.of(source(file)))
                    .call()) {
                throw new IllegalArgumentException(
                        file + " does not compile:\n" + messages.toString().stripTrailing());
            }
        } catch (CharacterCodingException e) {
            throw new IllegalArgumentException(file + " is not UTF-8: save it in that encoding", e);
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot read " + file + ": " + e, e);
        }
        return compiled;
    }

    public Set<String> classNames() {
        return classes.keySet();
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

    private static JavaFileObject source(Path file) throws IOException {
        String text = Files.readString(file).replaceFirst("^\ufeff", "");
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

    private JavaFileManager collecting(JavaFileManager standard, Path file) {
        return new ForwardingJavaFileManager<>(standard) {
            @Override
            public JavaFileObject getJavaFileForOutput(Location location, String name, Kind kind, FileObject sibling) {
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
