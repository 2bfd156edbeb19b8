package harvestfit.web;

import harvestfit.advice.Baseline;
import harvestfit.advice.rule.NamedRule;
import harvestfit.assessment.adviser.RuleMenu;
import harvestfit.assessment.stock.Stock;
import harvestfit.config.Option;
import harvestfit.data.InputException;
import harvestfit.data.Question;
import harvestfit.text.Language;
import harvestfit.text.NumberText;
import harvestfit.text.Text;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What the page offers and asks about the advice on the stocks of a table. A choice that suits any one stock is offered for all. */
final class AdviceForm {
    static final AdviceForm NONE = new AdviceForm(Map.of());

    private final Map<String, Stock> stocks;
    private final List<RuleMenu> menus = new ArrayList<>();
    private final List<InputException> faults = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();

    /** @param stocks by name */
    AdviceForm(Map<String, Stock> stocks) {
        this.stocks = stocks;
        stocks.forEach((name, stock) -> {
            try {
                RuleMenu.of(stock).ifPresent(menu -> add(name, menu));
            } catch (InputException e) {
                refuse(name, e);
            }
        });
    }

    private void add(String name, RuleMenu menu) {
        menus.add(menu);
        Optional.ofNullable(menu.fault()).ifPresent(fault -> refuse(name, fault));
        Optional.ofNullable(menu.doubt())
                .ifPresent(doubt -> notes.add((name.isEmpty() ? "" : name + ": ") + doubt.message()));
    }

    private void refuse(String name, InputException fault) {
        faults.add(fault);
        notes.add(Text.of("page.stock-refused", name, String.valueOf(fault.getMessage())));
    }

    /** The first fault, if every stock has a fault that prevents its quota. */
    Optional<InputException> fault() {
        return faults.stream().filter(any -> faults.size() == stocks.size()).findFirst();
    }

    /** What is wrong with single stocks. */
    List<String> notes() {
        return fault().isPresent() ? List.of() : notes;
    }

    /** The names of the rules that suit the data, apart from the default. */
    Set<String> otherRules() {
        return menus.stream()
                .flatMap(menu -> menu.others().stream())
                .map(NamedRule::name)
                .collect(Collectors.toSet());
    }

    /** The chosen rule, if it takes values. */
    Optional<NamedRule> rule() {
        return menus.stream().flatMap(menu -> Stream.ofNullable(menu.chosen())).findFirst();
    }

    /** Why a setting cannot affect the result of any stock, if it cannot. */
    Optional<String> whyIdle(Option option) {
        if (menus.isEmpty() && faults.isEmpty() && option.group() == Option.Group.ADVICE) {
            // With a user's formula, a prior applies to a parameter of that formula, so it does have an effect.
            return stocks.values().stream()
                    .filter(stock -> !(stock.hasFormula() && option.kind() == Option.Kind.PRIORS))
                    .findFirst()
                    .flatMap(RuleMenu::whyNoQuota)
                    .map(hint -> Text.of("unused." + hint));
        }
        return ofAll(option, RuleMenu::idle);
    }

    /** What a setting does, if that is something other than to change the rule's catch. */
    Optional<String> whyIndirect(Option option) {
        return ofAll(option, RuleMenu::indirect);
    }

    private Optional<String> ofAll(Option option, Function<RuleMenu, Map<String, String>> reasons) {
        return menus.stream().map(reasons).allMatch(one -> one.containsKey(option.name()))
                ? menus.stream().findFirst().map(menu -> reasons.apply(menu).get(option.name()))
                : Optional.empty();
    }

    /** The question for the quota that was really set, while there is a last advice and that quota is not known. The answer with an empty value moves the focus to the field. */
    Optional<Question> lastQuota() {
        if (stocks.values().stream().anyMatch(stock -> stock.config.advice().adopted() != null)) {
            return Optional.empty();
        }
        return menus.stream()
                .filter(menu -> menu.baseline().hasAdvice() && !menu.baseline().hasQuota())
                .findFirst()
                .map(this::question);
    }

    private Question question(RuleMenu menu) {
        Baseline baseline = menu.baseline();
        boolean many = stocks.size() > 1;
        String key = many ? "page.ask-quotas" : "page.ask-quota";
        String advice = NumberText.allowed(baseline.lastAdvice());
        String season = Language.current().season(Objects.requireNonNull(baseline.lastAdviceSeason()));
        // This last advice is in use, so a warning about it can only say that it is old.
        String age = menu.doubt() == null ? "" : "-old";
        return new Question(Text.of(key + age, season, advice))
                .or(Text.of(key + age + ".adopted", advice, season), "advice.adopted", "on")
                .or(Text.of(key + ".other"), "advice.last-quota", "")
                .or(Text.of(key + ".none"), "advice.adopted", "off");
    }
}
