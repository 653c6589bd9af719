package dev.whirled.cli.internal.watch.model;

import java.util.List;

/** A file of the program, by its name without folders. */
public record SourceFile(String name, List<String> lines) {}
