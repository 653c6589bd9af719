package dev.whirled.snapshot.internal.inline;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A call of {@code inline} as the JVM saw it.
 *
 * @param file the source's name without folders; empty if the class has no debug information
 * @param method the calling method's name and descriptor
 * @param position the call's place in that method's bytecode
 * @param value the argument
 */
public record InlineCall(Class<?> caller, String file, int line, String method, int position, String value) {
    /** How javac names the method of a lambda: after the method around it, and with a number. */
    private static final Pattern LAMBDA = Pattern.compile("(lambda\\$[^$]+\\$)(\\d{1,9})\\(.*");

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
     * Returns the calls that had this one's line and value, in its method or in the lambdas beside its own, in the order
     * of the bytecode. That order survives a coverage agent, which the positions in the class file would not.
     */
    public List<InlineCall> twinsAmong(Collection<InlineCall> calls) {
        List<InlineCall> twins = new ArrayList<>(1);
        for (InlineCall other : calls) {
            if (other.line == line
                    && other.caller == caller
                    && (other.method.equals(method) || other.family().equals(family()))
                    && InlineText.checksum(other.value).equals(InlineText.checksum(value))
                    && !twins.contains(other)) {
                twins.add(other);
            }
        }
        twins.sort(Comparator.comparingInt(InlineCall::lambdaNumber).thenComparingInt(InlineCall::position));
        return twins;
    }

    /** Returns the place as a stack trace has it, such as {@code GreetingTest.java:12}. */
    public String place() {
        return file.isEmpty() ? caller.getName() : file + ":" + line;
    }

    /** Returns the call as a frame of a stack trace. */
    public StackTraceElement frame() {
        return new StackTraceElement(
                caller.getName(), method.substring(0, method.lastIndexOf('(')), file.isEmpty() ? null : file, line);
    }

    private String family() {
        return LAMBDA.matcher(method).replaceFirst("$1");
    }

    private int lambdaNumber() {
        Matcher lambda = LAMBDA.matcher(method);
        return lambda.matches() ? Integer.parseInt(lambda.group(2)) : 0;
    }
}
