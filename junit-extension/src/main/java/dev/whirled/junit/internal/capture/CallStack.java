package dev.whirled.junit.internal.capture;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ForkJoinTask;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What the calling thread's stack tells of whom it works for. */
final class CallStack {
    /** The JDK, Kotlin's library and the switches, which all programs share. */
    private static final Pattern COMMON =
            Pattern.compile("(java|javax|jdk|sun|kotlin|dev\\.whirled\\.junit\\.internal)\\..*");

    private static final String LAMBDA = "lambda$";

    private CallStack() {}

    static boolean isMakingVirtualThread() {
        return has("java.lang.VirtualThread", "<init>");
    }

    /** A thread that an exception has ended no longer shows where it came from, so it may be a pool's too. */
    static boolean isInPool() {
        return ForkJoinTask.inForkJoinPool()
                || has("java.util.concurrent.ThreadPoolExecutor", "runWorker")
                || has("java.lang.Thread", "dispatchUncaughtException");
    }

    /** Tells a thread that only carries on with its own program's work, from one that takes on new work. */
    static boolean isLeftRunning() {
        return has("java.util.concurrent.FutureTask", "runAndReset")
                || Thread.currentThread().getClass().getName().equals("java.lang.VirtualThread");
    }

    /** Tells whether this thread is in a class, or a method's lambda, that a program's own thread is in too. */
    static boolean sharesCodeWith(@Nullable Thread runner) {
        Set<String> theirs = new HashSet<>();
        for (StackTraceElement frame : runner == null ? new StackTraceElement[0] : runner.getStackTrace()) {
            if (frame.getClassName().equals(Redirect.class.getName())) {
                break;
            } else if (!frame.getClassName().contains("$$Lambda")) {
                theirs.add(origin(frame));
            }
        }
        for (StackTraceElement frame : Thread.currentThread().getStackTrace()) {
            String origin = origin(frame);
            if (!COMMON.matcher(origin).matches() && (theirs.contains(origin) || theirs.contains(outerClass(frame)))) {
                return true;
            }
        }
        return false;
    }

    /** Tells whether this thread is in a lambda of a method that another, which runs a test, is in. */
    static boolean isInLambdaOfTest(StackTraceElement[] other) {
        if (Arrays.stream(other).noneMatch(frame -> frame.getClassName().startsWith("org.junit."))) {
            return false;
        }
        Set<String> lambdas = Arrays.stream(other)
                .map(frame -> outerClass(frame) + "#" + LAMBDA + frame.getMethodName())
                .collect(Collectors.toSet());
        return Arrays.stream(Thread.currentThread().getStackTrace())
                .map(CallStack::origin)
                .anyMatch(origin -> !COMMON.matcher(origin).matches() && lambdas.contains(origin));
    }

    /** A lambda stands for its method alone, since a test class has lambdas of many tests. */
    private static String origin(StackTraceElement frame) {
        String method = frame.getMethodName();
        return method.startsWith(LAMBDA)
                ? outerClass(frame) + "#" + method.substring(0, method.lastIndexOf('$'))
                : outerClass(frame);
    }

    private static String outerClass(StackTraceElement frame) {
        String name = frame.getClassName();
        return name.contains("$") ? name.substring(0, name.indexOf('$')) : name;
    }

    private static boolean has(String className, String method) {
        return StackWalker.getInstance()
                .walk(frames -> frames.anyMatch(frame -> frame.getClassName().equals(className)
                        && frame.getMethodName().equals(method)));
    }
}
