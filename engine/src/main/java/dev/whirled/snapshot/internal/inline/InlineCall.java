package dev.whirled.snapshot.internal.inline;

import java.util.Objects;

/**
 * A call of {@code inline} as the JVM saw it.
 *
 * @param file the source's name without folders; empty if the class has no debug information
 * @param method the calling method's name and descriptor
 * @param position the call's place in that method's bytecode
 * @param value the argument
 */
public record InlineCall(Class<?> caller, String file, int line, String method, int position, String value) {
    public static InlineCall of(StackWalker.StackFrame frame, String value) {
        return new InlineCall(
                frame.getDeclaringClass(),
                Objects.requireNonNullElse(frame.getFileName(), ""),
                frame.getLineNumber(),
                frame.getMethodName() + frame.getDescriptor(),
                frame.getByteCodeIndex(),
                value);
    }

    /** Returns the place as a stack trace has it, such as {@code GreetingTest.java:12}. */
    public String place() {
        return file.isEmpty() ? caller.getName() : file + ":" + line;
    }
}
