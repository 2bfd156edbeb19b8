package harvestfit.assessment.stock;

import harvestfit.advice.Status;
import harvestfit.config.Config;
import harvestfit.data.Question;
import harvestfit.data.Remark;
import harvestfit.data.Role;
import harvestfit.data.table.Dataset;
import harvestfit.text.Names;
import harvestfit.text.Text;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** The questions about a stock's columns that could change its result, and that have a documented default, so that a run goes on. */
record OpenQuestions(Dataset dataset, Stock stock) {
    /** Answers are offered for at most this many columns. */
    private static final int OFFERED = 5;

    List<Remark> all() {
        return Stream.of(aboutCatch(), aboutCount(), aboutUnexplained(), aboutConstants())
                .flatMap(Optional::stream)
                .toList();
    }

    private Config.Data data() {
        return stock.config.data();
    }

    /** The only column of numbers is the catch, even if its header suggests a count. */
    private Optional<Remark> aboutCatch() {
        return dataset.headers(Role.CATCH).stream()
                .filter(header -> data().catchKey() == null && !data().eachColumn())
                .filter(header -> Role.COUNT.recognises(header) || Role.INDEX.recognises(header) || Role.isRate(header))
                .findFirst()
                .map(header -> Remark.Kind.READING_ASSUMED.asking(new Question(say("question.lone-count", header))
                        .or(say("answer.role.catch", header), Role.CATCH.key(), header)
                        .or(say("answer.unhunted", header), Role.COUNT.key(), header)));
    }

    /** A column whose header says that it is a count is an index, until the user says when it was made. */
    private Optional<Remark> aboutCount() {
        return dataset.headers(Role.INDEX).stream()
                .filter(header -> data().indices().isEmpty() && Role.COUNT.recognises(header))
                .findFirst()
                .map(header -> {
                    List<String> settings = dataset.unusedHeaders().stream()
                            .filter(other -> Role.TARGET.recognises(other) || Role.AREA.recognises(other))
                            .toList();
                    String prompt = settings.isEmpty()
                            ? say("question.count-or-index", header)
                            : say("question.count-with-settings", header, Names.list(settings));
                    return Remark.Kind.READING_ASSUMED.asking(new Question(prompt)
                            .or(say("answer.counted-before"), "data.counted", "before")
                            .or(say("answer.counted-after"), "data.counted", "after")
                            .or(say("answer.only-index"), Role.INDEX.key(), header));
                });
    }

    /** Spawners and recruits have no survey. Where the user has named the surveys already, the question is only a note. */
    private Optional<Remark> aboutUnexplained() {
        List<String> spare = dataset.spareHeaders();
        if (spare.isEmpty() || !stock.hasData() || stock.read().has(Role.SPAWNERS)) {
            return Optional.empty();
        }
        boolean chosen = !stock.isUnhunted() && (!data().indices().isEmpty() || data().count() != null);
        String key = stock.isUnhunted() ? "unhunted.spare" : "question.spare";
        String prompt = say(stock.restsOn(Status.Basis.CATCH_ALONE) ? "question.spare-alone" : key, Names.list(spare));
        return Optional.of(whichRole(chosen ? Remark.Kind.NOTE : Remark.Kind.COLUMN_UNUSED, prompt, spare, roles()));
    }

    /** Beside a count, a column with one number for each stock may be its target or a legal limit. */
    private Optional<Remark> aboutConstants() {
        List<String> constants = dataset.constantHeaders();
        List<Role> roles = Stream.of(Role.TARGET, Role.MAX_SHARE, Role.FLOOR, Role.AREA)
                .filter(role -> dataset.headers(role).isEmpty()
                        && stock.config.advice().byRole().get(role) == null)
                .toList();
        return constants.isEmpty() || roles.isEmpty() || data().counted() == null
                ? Optional.empty()
                : Optional.of(whichRole(
                        Remark.Kind.COLUMN_UNUSED, say("question.constant", Names.list(constants)), constants, roles));
    }

    private Remark whichRole(Remark.Kind kind, String prompt, List<String> headers, List<Role> roles) {
        List<String> unused =
                Stream.concat(data().unused().stream(), headers.stream()).toList();
        IntFunction<Question> offering = count -> {
            Question question = new Question(prompt);
            for (String header : headers.subList(0, Math.min(count, headers.size()))) {
                for (Role role : roles) {
                    question = question.or(say("answer.role." + role.label(), header), role.key(), named(role, header));
                }
            }
            return question.or(say("answer.none"), "data.unused", unused);
        };
        // The text gives the flags for the first column alone, since those for the others are alike.
        return new Remark(kind, offering.apply(1).withFlags(), offering.apply(OFFERED));
    }

    /** The roles that a further column could have. */
    private List<Role> roles() {
        if (stock.isUnhunted()) {
            return List.of(Role.COVARIATE, Role.CATCH);
        }
        return Stream.of(Role.INDEX, Role.COUNT, Role.EFFORT, Role.COVARIATE)
                .filter(role -> role == Role.INDEX
                        || role == Role.COVARIATE
                        || !stock.read().has(role))
                .toList();
    }

    /** A role that takes several columns keeps those that it has. */
    private Object named(Role role, String name) {
        return switch (role) {
            case INDEX ->
                Stream.concat(dataset.headers(role).stream(), Stream.of(name)).toList();
            case COVARIATE ->
                Stream.concat(data().covariates().stream(), Stream.of(name)).toList();
            default -> name;
        };
    }

    private static String say(String key, Object... figures) {
        return Text.of(key, figures);
    }
}
