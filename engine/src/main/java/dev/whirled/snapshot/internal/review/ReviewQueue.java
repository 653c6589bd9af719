package dev.whirled.snapshot.internal.review;

import dev.whirled.snapshot.internal.group.Group;
import dev.whirled.snapshot.internal.report.Grouping;
import dev.whirled.snapshot.internal.results.ResolvedCheck;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** What a review asks about, in which order, and what each answer does. Each acceptance is saved at once. */
final class ReviewQueue {
    enum Answer {
        ACCEPT('a'),
        OPEN('o'),
        ACCEPT_GROUP('g'),
        SKIP('s'),
        ACCEPT_ALL('A'),
        QUIT('q');

        final char key;

        Answer(char key) {
            this.key = key;
        }
    }

    /**
     * One snapshot, or a whole group.
     *
     * @param position such as {@code 2 of 5}
     * @param rest for a member of an opened group, how many of that are left with this one; otherwise 0
     */
    record Question(Group<ResolvedCheck> group, String position, int rest) {
        List<Answer> answers() {
            List<Answer> answers = new ArrayList<>(List.of(Answer.values()));
            answers.removeIf(answer ->
                    (answer == Answer.OPEN && group.standsAlone()) || (answer == Answer.ACCEPT_GROUP && rest < 2));
            return answers;
        }

        Optional<Answer> answerTo(int key) {
            return answers().stream().filter(answer -> answer.key == key).findFirst();
        }

        String label(Answer answer) {
            return switch (answer) {
                case ACCEPT ->
                    group.standsAlone()
                            ? "accept"
                            : "accept these " + group.members().size();
                case OPEN -> "open";
                case ACCEPT_GROUP -> "accept these " + rest;
                case SKIP -> "skip";
                case ACCEPT_ALL -> "accept all";
                case QUIT -> "quit";
            };
        }
    }

    private final Function<Question, Answer> ask;
    private final Consumer<ResolvedCheck> accept;
    private Answer answer = Answer.SKIP;

    private ReviewQueue(Function<Question, Answer> ask, Consumer<ResolvedCheck> accept) {
        this.ask = ask;
        this.accept = accept;
    }

    static void run(List<ResolvedCheck> pending, Function<Question, Answer> ask, Consumer<ResolvedCheck> accept) {
        ReviewQueue queue = new ReviewQueue(ask, accept);
        List<Group<ResolvedCheck>> groups = Grouping.forReview(pending);
        for (int i = 0; i < groups.size(); i++) {
            String position = (i + 1) + " of " + groups.size();
            queue.settle(new Question(groups.get(i), position, 0));
            if (queue.answer == Answer.OPEN) {
                queue.open(groups.get(i), position);
            }
        }
    }

    private void open(Group<ResolvedCheck> group, String position) {
        List<ResolvedCheck> members = group.members();
        for (int i = 0; i < members.size(); i++) {
            settle(new Question(
                    new Group<>(group.phrase(), List.of(members.get(i))),
                    position + ", screen " + (i + 1) + " of " + members.size(),
                    members.size() - i));
        }
        answer = answer == Answer.ACCEPT_GROUP ? Answer.SKIP : answer;
    }

    private void settle(Question question) {
        if (answer != Answer.QUIT && answer != Answer.ACCEPT_ALL && answer != Answer.ACCEPT_GROUP) {
            answer = ask.apply(question);
        }
        if (answer == Answer.ACCEPT || answer == Answer.ACCEPT_ALL || answer == Answer.ACCEPT_GROUP) {
            question.group().members().forEach(accept);
        }
    }
}
