package dev.whirled.player.internal.live;

import dev.whirled.animation.internal.Step;
import dev.whirled.player.internal.Keys;
import dev.whirled.player.internal.Search;
import dev.whirled.player.internal.SearchKey;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What the keys do, and what they leave on the screen: the help, a question or a notice. */
final class Controls {
    private static final String GO_TO = "go to frame (number or name)";
    private static final int LONGEST_ANSWER = 200;
    private static final int BACKSPACE = 0x08;
    private static final int DELETE = 0x7f;

    private final Map<String, String> lastAnswers = new HashMap<>();
    private @Nullable Question question;
    private boolean help;
    private boolean pausedBeforeAsking;
    private boolean looping;
    private boolean showsPosition;
    private boolean hidesFailure;
    private String notice = "";
    private String notFound = "";

    /** What a key asks of the player besides. */
    enum Request {
        NONE,
        RESTART,
        QUIT
    }

    private record Question(String text, StringBuilder answer, Consumer<String> action) {}

    Controls(boolean looping, boolean showsPosition) {
        this.looping = looping;
        this.showsPosition = showsPosition;
    }

    boolean showsHelp() {
        return help;
    }

    boolean isLooping() {
        return looping;
    }

    boolean showsPosition() {
        return showsPosition;
    }

    boolean hidesFailure() {
        return hidesFailure;
    }

    /** Returns what the last key had to say, or nothing. */
    String notice() {
        return notice;
    }

    /** Returns the question with what has been typed so far, or nothing. */
    String prompt() {
        if (question == null) {
            return "";
        }
        String last = lastAnswers.getOrDefault(question.text(), "");
        return question.text() + (last.isEmpty() ? "" : " [" + last + "]") + ": " + question.answer() + "_";
    }

    /** Forgets what belongs to the run before. */
    void reset(String newNotice) {
        question = null;
        help = false;
        hidesFailure = false;
        notice = newNotice;
    }

    Request press(int key, Playback playback, List<SearchKey> added) {
        notice = "";
        if (question != null) {
            type(key, question, playback);
            return Request.NONE;
        } else if (key == 'q' || key == 'Q') {
            return Request.QUIT;
        } else if (help) {
            help = false;
            playback.pause(pausedBeforeAsking);
            return Request.NONE;
        } else if (playback.isSearching()) {
            playback.pause(true);
            if (key == ' ') {
                return Request.NONE;
            }
        }
        for (SearchKey search : added) {
            if (search.key() == key) {
                start(search, playback);
                return Request.NONE;
            }
        }
        return pressOwn(key, playback);
    }

    /** Ends a search that has reached the last frame. */
    void giveUpSearch(Playback playback) {
        playback.pause(true);
        notice = notFound;
    }

    /** Goes back as far as the history reaches, and says so if that is not the first frame. */
    void rewind(Playback playback) {
        playback.rewind();
        notice = playback.earliest() > 1 ? historyEnd(playback) : "";
    }

    private Request pressOwn(int key, Playback playback) {
        switch (key) {
            case ' ' -> playback.pause(!playback.isPaused());
            case Keys.LEFT -> {
                if (!playback.searchBackward(step -> true)) {
                    notice = playback.earliest() > 1 ? historyEnd(playback) : "the first frame";
                }
            }
            case Keys.RIGHT -> playback.stepForward();
            case Keys.HOME -> rewind(playback);
            case Keys.END -> search(playback, true, step -> false, "");
            case 'n', 'N' -> {
                Step current = playback.current();
                if (current != null) {
                    searchName(playback, key == 'n', current.name());
                }
            }
            case 'g' -> ask(GO_TO, "", playback, answer -> goTo(answer, playback));
            case '1', '2', '3', '4', '5', '6', '7', '8', '9' ->
                ask(GO_TO, Character.toString(key), playback, answer -> goTo(answer, playback));
            case 'l' -> {
                looping = !looping;
                notice = looping ? "loop on" : "loop off";
            }
            case 'p' -> showsPosition = !showsPosition;
            case Keys.ESCAPE -> hidesFailure = !hidesFailure;
            case '+', '=' -> playback.changeSpeed(2);
            case '-', '_' -> playback.changeSpeed(0.5);
            case '?' -> {
                help = true;
                pausedBeforeAsking = playback.isPaused();
                playback.pause(true);
            }
            case 'r' -> {
                return Request.RESTART;
            }
            default -> {}
        }
        return Request.NONE;
    }

    private void start(SearchKey key, Playback playback) {
        Consumer<String> action = answer -> {
            Step current = playback.current();
            if (current != null) {
                Search search = key.search().apply(current.frame(), answer);
                search(playback, search.isForward(), step -> search.test().test(step.frame()), search.notFound());
            }
        };
        if (key.question().isEmpty()) {
            action.accept("");
        } else {
            ask(key.question(), "", playback, action);
        }
    }

    private void ask(String text, String typed, Playback playback, Consumer<String> action) {
        question = new Question(text, new StringBuilder(typed), action);
        pausedBeforeAsking = playback.isPaused();
        playback.pause(true);
    }

    private void type(int key, Question asked, Playback playback) {
        StringBuilder answer = asked.answer();
        if (key == Keys.ESCAPE) {
            question = null;
            playback.pause(pausedBeforeAsking);
        } else if (key == Keys.ENTER) {
            question = null;
            String typed = answer.toString().strip();
            if (!typed.isEmpty()) {
                lastAnswers.put(asked.text(), typed);
            }
            asked.action().accept(lastAnswers.getOrDefault(asked.text(), ""));
        } else if (key == BACKSPACE || key == DELETE) {
            answer.setLength(Math.max(0, answer.length() - 1));
        } else if (key >= ' ' && answer.length() < LONGEST_ANSWER) {
            answer.append((char) key);
        }
    }

    private void goTo(String answer, Playback playback) {
        if (!answer.matches("[0-9]{1,18}")) {
            if (!answer.isEmpty()) {
                searchName(playback, true, answer);
            }
            return;
        }
        long number = Math.max(1, Long.parseLong(answer));
        Step current = playback.current();
        if (current == null || number > current.number()) {
            search(playback, true, step -> step.number() >= number, "no frame " + number);
        } else if (number < current.number() && !playback.searchBackward(step -> step.number() == number)) {
            rewind(playback);
        }
    }

    private void searchName(Playback playback, boolean forward, String name) {
        search(
                playback,
                forward,
                step -> step.name().equals(name),
                "no " + (forward ? "later" : "earlier") + " \"" + name + "\"");
    }

    private void search(Playback playback, boolean forward, Predicate<Step> test, String ifNotFound) {
        if (forward) {
            notFound = ifNotFound;
            playback.searchForward(test);
        } else if (!playback.searchBackward(test)) {
            notice = ifNotFound + (playback.earliest() > 1 ? " · " + historyEnd(playback) : "");
        }
    }

    private static String historyEnd(Playback playback) {
        return "the history ends at frame " + playback.earliest();
    }
}
