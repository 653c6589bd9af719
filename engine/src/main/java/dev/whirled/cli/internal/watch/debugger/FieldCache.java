package dev.whirled.cli.internal.watch.debugger;

import com.sun.jdi.ClassObjectReference;
import com.sun.jdi.Field;
import com.sun.jdi.IncompatibleThreadStateException;
import com.sun.jdi.Method;
import com.sun.jdi.ObjectReference;
import com.sun.jdi.ReferenceType;
import com.sun.jdi.StackFrame;
import com.sun.jdi.ThreadReference;
import com.sun.jdi.Value;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.event.BreakpointEvent;
import com.sun.jdi.event.Event;
import com.sun.jdi.event.ModificationWatchpointEvent;
import com.sun.jdi.request.EventRequest;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Remembers the fields of the program's objects from step to step. The JVM reports each assignment to such a field, and
 * only that object is read again. Where a write could be missed, nothing is remembered any more: once a second thread
 * takes part, or something asks for the fields by reflection.
 */
final class FieldCache {
    /** The reports slow the program down, which is not worth it for a class with few objects in view. */
    private static final int FEWEST_OBJECTS = 4;

    private final VirtualMachine vm;
    private final OwnCode code;
    private final Map<ObjectReference, Map<Field, Value>> objects = new RecentMap<>(4096);
    private final Map<ReferenceType, Integer> readsInStep = new HashMap<>();
    private final Set<ReferenceType> reportedClasses = new HashSet<>();
    private final Set<Field> reportedFields = new HashSet<>();
    private final List<EventRequest> requests = new ArrayList<>();
    private @Nullable ThreadReference onlyThread;
    private boolean isOn;

    FieldCache(VirtualMachine vm, OwnCode code) {
        this.vm = vm;
        this.code = code;
    }

    /** Call it before any of the program's code has run. */
    void turnOn() {
        isOn = vm.canWatchFieldModification()
                && stopAt("java.lang.Class", "privateGetDeclaredFields")
                && stopAt("java.lang.invoke.MethodHandles$Lookup", "findVarHandle")
                && stopAt("java.lang.invoke.MethodHandles$Lookup", "findSetter");
    }

    void startStep(ThreadReference thread) {
        readsInStep.clear();
        note(thread);
    }

    Map<Field, Value> read(ObjectReference object, List<Field> fields) {
        Map<Field, Value> values = objects.get(object);
        if (values == null) {
            values = object.getValues(fields);
            if (isOn && isReported(object.referenceType(), fields)) {
                objects.put(object, values);
            }
        }
        return values;
    }

    /** Takes an event, and tells whether it was one that this class had asked for. */
    boolean handle(Event event) throws IncompatibleThreadStateException {
        if (event instanceof ModificationWatchpointEvent write) {
            objects.remove(write.object());
            note(write.thread());
            return true;
        } else if (event instanceof BreakpointEvent reflection
                && event.request().getProperty(this) != null) {
            StackFrame frame = reflection.thread().frame(0);
            Value asked = frame.thisObject() instanceof ClassObjectReference type
                    ? type
                    : frame.getArgumentValues().get(0);
            if (asked instanceof ClassObjectReference type && !TypeNames.isOfJdk(type.reflectedType())) {
                turnOff();
            }
            return true;
        }
        return false;
    }

    private void note(ThreadReference thread) {
        if (onlyThread != null && !onlyThread.equals(thread)) {
            turnOff();
        }
        onlyThread = thread;
    }

    private void turnOff() {
        isOn = false;
        objects.clear();
        vm.eventRequestManager().deleteEventRequests(requests);
        requests.clear();
    }

    private boolean isReported(ReferenceType type, List<Field> fields) {
        if (!reportedClasses.contains(type)
                && code.contains(type)
                && readsInStep.merge(type, 1, Integer::sum) >= FEWEST_OBJECTS) {
            reportedClasses.add(type);
            for (Field field : fields) {
                if (reportedFields.add(field)) {
                    enable(
                            vm.eventRequestManager().createModificationWatchpointRequest(field),
                            EventRequest.SUSPEND_NONE);
                }
            }
        }
        return reportedClasses.contains(type);
    }

    private boolean stopAt(String className, String methodName) {
        List<Method> methods = vm.classesByName(className).stream()
                .flatMap(type -> type.methods().stream())
                .filter(method -> method.name().equals(methodName))
                .toList();
        for (Method method : methods) {
            enable(
                    vm.eventRequestManager().createBreakpointRequest(method.location()),
                    EventRequest.SUSPEND_EVENT_THREAD);
        }
        return !methods.isEmpty();
    }

    private void enable(EventRequest request, int suspendPolicy) {
        request.putProperty(this, true);
        request.setSuspendPolicy(suspendPolicy);
        request.enable();
        requests.add(request);
    }
}
