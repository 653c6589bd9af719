package dev.whirled.cli.internal.watch.debugger;

import com.sun.jdi.IncompatibleThreadStateException;
import com.sun.jdi.InvalidStackFrameException;
import com.sun.jdi.Location;
import com.sun.jdi.Method;
import com.sun.jdi.ObjectReference;
import com.sun.jdi.ReferenceType;
import com.sun.jdi.ThreadReference;
import com.sun.jdi.VMDisconnectedException;
import com.sun.jdi.VirtualMachine;
import com.sun.jdi.event.BreakpointEvent;
import com.sun.jdi.event.ClassPrepareEvent;
import com.sun.jdi.event.EventSet;
import com.sun.jdi.event.ExceptionEvent;
import com.sun.jdi.event.MethodExitEvent;
import com.sun.jdi.event.VMStartEvent;
import com.sun.jdi.request.ClassPrepareRequest;
import com.sun.jdi.request.EventRequest;
import com.sun.jdi.request.EventRequestManager;
import com.sun.jdi.request.MethodExitRequest;
import dev.whirled.cli.internal.watch.model.Event;
import dev.whirled.cli.internal.watch.model.ProgramState;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Runs a program, and hands over its state at each step. It sets a breakpoint on each of the program's own lines, so
 * the JDK's code runs at full speed in between. Only the thread that takes a step waits for it to be read.
 */
public final class Tracer {
    private static final List<String> JDK_CLASSES = List.of("java.*", "javax.*", "jdk.*", "sun.*", "com.sun.*");

    private final Launch launch;
    private final ChildJvm child;
    private final VirtualMachine vm;
    private final EventRequestManager requests;
    private final Consumer<ProgramState> steps;
    private final OwnCode code;
    private final FieldCache cache;
    private final StateReader reader;
    private final Map<Location, OwnCode.Stop> stops = new HashMap<>();
    private final List<EventRequest> startRequests = new ArrayList<>();
    /** The state in which each exception was first thrown: a finally block throws it again from another line. */
    private final Map<ObjectReference, ProgramState> thrown = new RecentMap<>(64);

    private final Map<ThreadReference, ProgramState> lastThrown = new RecentMap<>(64);
    private @Nullable ThreadReference mainThread;
    private @Nullable ProgramState last;
    private @Nullable ProgramState fatal;
    private boolean hasStarted;

    /**
     * How a program ended.
     *
     * @param failure the state in which the exception was thrown that ended the main thread
     */
    public record Result(int status, Optional<ProgramState> failure) {}

    private Tracer(Launch launch, ChildJvm child, VirtualMachine vm, Consumer<ProgramState> steps) {
        this.launch = launch;
        this.child = child;
        this.vm = vm;
        this.steps = steps;
        requests = vm.eventRequestManager();
        code = new OwnCode(launch);
        cache = new FieldCache(vm, code);
        reader = new StateReader(code, cache, launch.variables());
    }

    /**
     * Runs until the program ends or the consumer throws. Either way its JVM is gone afterwards.
     *
     * @param remember false to read every object anew at each step, for comparison
     */
    public static Result run(Launch launch, boolean remember, Consumer<ProgramState> steps)
            throws InterruptedException {
        try (ChildJvm child = new ChildJvm()) {
            Tracer tracer = new Tracer(launch, child, child.start(launch), steps);
            try {
                tracer.follow(remember);
            } catch (VMDisconnectedException ended) {
                // The program has exited, perhaps while another of its threads was being read.
            }
            return tracer.finish(child.awaitExit());
        } catch (IOException e) {
            throw new UncheckedIOException("Cannot watch " + launch.mainClass() + ". " + e.getMessage(), e);
        }
    }

    private void follow(boolean remember) throws InterruptedException {
        ClassPrepareRequest loading = requests.createClassPrepareRequest();
        JDK_CLASSES.forEach(loading::addClassExclusionFilter);
        loading.addClassExclusionFilter(ParentWatchdog.class.getName());
        enable(loading);
        for (ReferenceType thread : vm.classesByName(Thread.class.getName())) {
            thread.methods().stream()
                    .filter(method -> method.name().equals("dispatchUncaughtException"))
                    .forEach(method -> enable(requests.createBreakpointRequest(method.location())));
        }
        if (remember) {
            cache.turnOn();
        }
        if (launch.start().isEmpty()) {
            start();
        }
        while (true) {
            EventSet events = vm.eventQueue().remove();
            for (com.sun.jdi.event.Event event : events) {
                try {
                    if (!cache.handle(event)) {
                        handle(event);
                    }
                } catch (IncompatibleThreadStateException | InvalidStackFrameException threadHasEnded) {
                    // Another thread is ending the JVM.
                }
            }
            events.resume();
        }
    }

    private void handle(com.sun.jdi.event.Event event) throws IncompatibleThreadStateException {
        if (event instanceof VMStartEvent start) {
            mainThread = start.thread();
        } else if (event instanceof ClassPrepareEvent loaded) {
            add(loaded.referenceType());
        } else if (event instanceof BreakpointEvent breakpoint) {
            stopAt(breakpoint.thread(), breakpoint.location());
        } else if (event instanceof MethodExitEvent exit) {
            requests.deleteEventRequest(exit.request());
            if (stops.get(exit.location()) == OwnCode.Stop.RETURN_VALUE) {
                step(exit.thread(), new Event.Return(Optional.of(reader.value(exit.returnValue()))));
                reader.leave(exit.thread(), exit.method());
            }
        } else if (event instanceof ExceptionEvent raised && Exceptions.reaches(raised, code)) {
            ProgramState first = thrown.get(raised.exception());
            ProgramState state = step(
                    raised.thread(),
                    first != null
                            ? first.event()
                            : new Event.Throw(Exceptions.describe(raised.exception(), raised.thread()), false));
            thrown.putIfAbsent(raised.exception(), state);
            lastThrown.put(raised.thread(), state);
        }
    }

    private void add(ReferenceType type) {
        List<Method> methods = code.add(type);
        if (code.contains(type)) {
            reader.add(type);
        }
        for (Method method : methods) {
            if (hasStarted) {
                setBreakpoints(method);
            } else {
                for (Location place : code.places(method, launch.start().orElseThrow())) {
                    startRequests.add(enable(requests.createBreakpointRequest(place)));
                }
            }
        }
    }

    private void start() {
        hasStarted = true;
        code.methods().forEach(this::setBreakpoints);
        requests.deleteEventRequests(startRequests);
        enable(requests.createExceptionRequest(null, true, true));
    }

    private void setBreakpoints(Method method) {
        Map<Location, OwnCode.Stop> places = OwnCode.stops(method);
        stops.putAll(places);
        places.keySet().forEach(place -> enable(requests.createBreakpointRequest(place)));
    }

    private void stopAt(ThreadReference thread, Location location) throws IncompatibleThreadStateException {
        if (code.source(location) == null) {
            uncaught(thread, (ObjectReference)
                    thread.frame(0).getArgumentValues().get(0));
            return;
        } else if (!hasStarted) {
            start();
        }
        OwnCode.Stop stop = stops.getOrDefault(location, OwnCode.Stop.LINE);
        switch (stop) {
            case LINE, LAST_LINE -> step(thread, new Event.Line());
            case RETURN -> step(thread, new Event.Return(Optional.empty()));
            case RETURN_VALUE -> {
                // Only this event has the value. Left on, it would be made for each method of the JDK too.
                MethodExitRequest exit = requests.createMethodExitRequest();
                exit.addThreadFilter(thread);
                enable(exit);
            }
            case LEAVE -> {}
        }
        if (stop != OwnCode.Stop.LINE && stop != OwnCode.Stop.RETURN_VALUE) {
            reader.leave(thread, location.method());
        }
    }

    private void uncaught(ThreadReference thread, ObjectReference exception) {
        // The JVM wraps what a static initializer throws.
        ProgramState state = thrown.getOrDefault(exception, lastThrown.get(thread));
        if (state != null && state.event() instanceof Event.Throw raised) {
            ProgramState ended = state.with(new Event.Throw(raised.exception(), true), child.output());
            fatal = thread.equals(mainThread) ? ended : fatal;
            send(ended);
        }
    }

    private ProgramState step(ThreadReference thread, Event event) throws IncompatibleThreadStateException {
        ProgramState state = reader.read(thread, event, child.output());
        send(state);
        return state;
    }

    private void send(ProgramState state) {
        last = state;
        steps.accept(state);
    }

    @SuppressWarnings("ReferenceEquality") // Whether that very step was the last.
    private Result finish(int status) {
        if (last == null) {
            String problem = launch.start()
                    .map(place -> startRequests.isEmpty()
                            ? "No class that the program loaded has code at " + place + ". Check --from"
                            : "The program never came to " + place + ". Check --from")
                    .orElse("No line of " + launch.mainClass() + " ran");
            throw new IllegalArgumentException(problem + ". It exited with " + status
                    + child.output().stream().map(line -> "\n  " + line).collect(Collectors.joining()));
        } else if (fatal == null) {
            send(last.with(new Event.Exit(status), child.output()));
        } else if (last != fatal) {
            send(fatal.with(fatal.event(), last.output()));
        }
        return new Result(status, Optional.ofNullable(fatal));
    }

    private static EventRequest enable(EventRequest request) {
        request.setSuspendPolicy(EventRequest.SUSPEND_EVENT_THREAD);
        request.enable();
        return request;
    }
}
