package dev.whirled.cli.internal.watch.debugger;

import com.sun.jdi.ClassNotLoadedException;
import com.sun.jdi.IncompatibleThreadStateException;
import com.sun.jdi.InvalidTypeException;
import com.sun.jdi.InvocationException;
import com.sun.jdi.Location;
import com.sun.jdi.Method;
import com.sun.jdi.ObjectReference;
import com.sun.jdi.StackFrame;
import com.sun.jdi.StringReference;
import com.sun.jdi.ThreadReference;
import com.sun.jdi.Value;
import com.sun.jdi.event.ExceptionEvent;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Tells which exceptions concern the program, and what they say. */
final class Exceptions {
    private Exceptions() {}

    /** Tells whether an exception gets as far as the program's own code: the JDK throws and catches many inside. */
    static boolean reaches(ExceptionEvent event, OwnCode code) throws IncompatibleThreadStateException {
        Location handler = event.catchLocation();
        for (StackFrame frame : event.thread().frames()) {
            if (code.source(frame.location()) != null) {
                return true;
            } else if (handler != null && frame.location().method().equals(handler.method())) {
                return false;
            }
        }
        return false;
    }

    /** Returns the class's name and the message that was given to its constructor. */
    static String describe(ObjectReference exception, ThreadReference thread) throws IncompatibleThreadStateException {
        Value message = new RemoteFields(exception).get("detailMessage");
        if (message == null && exception.referenceType().name().equals(NullPointerException.class.getName())) {
            message = explainNull(exception, thread);
        }
        return TypeNames.simple(exception.referenceType())
                + (message instanceof StringReference text ? ": " + PlainValues.text(text) : "");
    }

    /** The JVM works out which value was null only when it is asked. This native method runs no Java code. */
    private static @Nullable Value explainNull(ObjectReference exception, ThreadReference thread)
            throws IncompatibleThreadStateException {
        List<Method> methods = exception.referenceType().methodsByName("getExtendedNPEMessage");
        try {
            return methods.isEmpty() || !methods.get(0).isNative()
                    ? null
                    : exception.invokeMethod(thread, methods.get(0), List.of(), ObjectReference.INVOKE_SINGLE_THREADED);
        } catch (InvalidTypeException | ClassNotLoadedException | InvocationException e) {
            return null;
        }
    }
}
