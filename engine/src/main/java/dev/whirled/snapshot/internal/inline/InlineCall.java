package dev.whirled.snapshot.internal.inline;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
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

    /**
     * Returns the calls of this one's method and line that had the same value, in the order of the source. Bytecode has
     * that order, also under a coverage agent, which the positions in the class file would not survive.
     */
    public List<InlineCall> twinsAmong(Collection<InlineCall> calls) {
        List<InlineCall> twins = new ArrayList<>(1);
        for (InlineCall other : calls) {
            if (other.line == line
                    && other.caller == caller
                    && other.method.equals(method)
                    && InlineText.checksum(other.value).equals(InlineText.checksum(value))
                    && !twins.contains(other)) {
                twins.add(other);
            }
        }
        twins.sort(Comparator.comparingInt(InlineCall::position));
        return twins;
    }

    /** Returns the place as a stack trace has it, such as {@code GreetingTest.java:12}. */
    public String place() {
        return file.isEmpty() ? caller.getName() : file + ":" + line;
    }
}
