package dev.whirled.cli.internal.visualizer;

import dev.whirled.animation.Frame;
import dev.whirled.animation.Producer;
import dev.whirled.animation.Visualization;
import dev.whirled.animation.internal.Driver;
import dev.whirled.cli.internal.Options;
import dev.whirled.cli.internal.Subcommand;
import dev.whirled.player.internal.live.PlaySettings;
import dev.whirled.player.internal.live.PlayerLoop;
import dev.whirled.template.Template;
import dev.whirled.text.Output;
import java.time.Duration;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "loading", description = "Play five seconds of the loading screen.")
public final class LoadingCommand extends Subcommand {
    private static final int SECONDS = 5;

    @Parameters(paramLabel = "APP", arity = "0..1", description = Options.APP)
    @Nullable
    String app;

    @Option(names = "--debug", description = "Print its element tree instead.")
    boolean debug;

    private record LoadingScreen(Visualization program) implements Visualization {
        @Override
        public void drive(Producer producer) {
            for (int refresh = 0; refresh < SECONDS * refreshRate(); refresh++) {
                producer.send(Frame.of("loading")
                        .with("elapsed", Duration.ofSeconds(refresh).dividedBy(refreshRate())));
            }
        }

        @Override
        public Template template(Frame frame) {
            return program.loading(frame.get("elapsed", Duration.class)).orElseGet(Template::of);
        }

        @Override
        public int refreshRate() {
            return program.refreshRate();
        }
    }

    @Override
    protected void run(Options options) {
        Visualization program = options.program(app);
        if (!hasLoadingScreen(program)) {
            throw new IllegalArgumentException(
                    program.getClass().getName() + " has no loading screen: override loading(Duration)");
        }
        LoadingScreen screen = new LoadingScreen(program);
        if (debug) {
            Template first = Driver.template(screen, 1, Frame.of("loading").with("elapsed", Duration.ZERO));
            Output.stdout().println(first.describe().stripTrailing());
        } else {
            PlayerLoop.play(screen, PlaySettings.of(options.size, Set.of()));
        }
    }

    /** Does not call it, since it may keep state, or show nothing at first. */
    private static boolean hasLoadingScreen(Visualization program) {
        try {
            return program.getClass().getMethod("loading", Duration.class).getDeclaringClass() != Visualization.class;
        } catch (NoSuchMethodException e) {
            throw new LinkageError("Every visualization has this method", e);
        }
    }
}
