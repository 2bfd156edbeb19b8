package harvestfit.advice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import harvestfit.advice.constraint.StockCap;
import harvestfit.advice.rule.EffortRule;
import harvestfit.advice.rule.IndexRule;
import harvestfit.advice.rule.ModelAndIndexRule;
import harvestfit.advice.rule.NamedRule;
import harvestfit.advice.rule.TunedRule;
import harvestfit.family.herd.HerdPolicies;
import harvestfit.family.recruit.EscapementPolicies;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold for every rule with all its constraints, on seeded random stocks. */
class PolicyPropertiesTest {
    private static final int STOCKS = 250;

    /** Each is made for a unit of catch. A rule that is added to the named ones is tested without being listed here. */
    static Stream<Named<DoubleFunction<Policy>>> policies() {
        Map<String, DoubleFunction<Policy>> all = new LinkedHashMap<>();
        all.put("model and index", unit -> ModelAndIndexRule.policy(false).then(List.of(StockCap.TWO_THIRDS)));
        all.put("model and effort", unit -> ModelAndIndexRule.policy(true).then(List.of(StockCap.TWO_THIRDS)));
        all.put("index trend", unit -> IndexRule.POLICY);
        all.put("catch trend", unit -> expecting(EffortRule.policy(false)));
        all.put("best tuned rule", unit -> expecting(TunedRule.POLICY));
        all.put("herd", unit -> HerdPolicies.of(500 * unit).then(List.of(StockCap.WHOLE)));
        all.put("escapement goal", unit -> EscapementPolicies.of(200 * unit).then(List.of(StockCap.WHOLE)));
        for (NamedRule rule : NamedRule.general()) {
            Map<String, Double> values = rule.name().equals("rfb") ? Map.of("f", 0.9) : Map.of();
            all.put(rule.name(), unit -> rule.with(values).then(List.of(StockCap.TWO_THIRDS)));
        }
        return all.entrySet().stream().map(one -> Named.of(one.getKey(), one.getValue()));
    }

    /** These rules are only ever given an expected catch. */
    private static Policy expecting(Policy policy) {
        UnaryOperator<Evidence> filled =
                evidence -> Double.isNaN(evidence.next().expected())
                        ? Given.expecting(evidence, 1.3 * evidence.recent().mean())
                        : evidence;
        return new Policy(
                new HarvestRule() {
                    @Override
                    public Proposal propose(Evidence evidence) {
                        return policy.rule().propose(filled.apply(evidence));
                    }

                    @Override
                    public Caution caution(Evidence evidence) {
                        return policy.rule().caution(filled.apply(evidence));
                    }
                },
                policy.constraints().stream()
                        .<Constraint>map(one -> evidence -> one.bound(filled.apply(evidence)))
                        .toList());
    }

    private static double sometimes(RandomGenerator random, double from, double to) {
        double value = random.nextDouble(from, to);
        return random.nextBoolean() ? value : Double.NaN;
    }

    /** It may have a closure, missed surveys, an index that changes its unit, food, a last quota and the user's limits. */
    private static Evidence stock(int seed, double unit, boolean whole) {
        RandomGenerator random = new SplittableRandom(seed);
        int seasons = random.nextInt(9, 20);
        double slope = random.nextDouble(-0.2, 0.1);
        double level = Math.exp(random.nextDouble(1, 6));
        double[] catches = IntStream.range(0, seasons)
                .mapToDouble(t -> unit * level * Math.exp(slope * (t - seasons) + 0.2 * random.nextGaussian()))
                .toArray();
        catches[seasons - 1] *= random.nextInt(6) == 0 ? 0 : 1;
        double jump = random.nextInt(6) == 0 ? 1000 : 1;
        double[] index = IntStream.range(0, seasons - Math.max(0, random.nextInt(-4, 4)))
                .mapToDouble(t -> (t < 3 ? 1 : jump) * Math.exp(0.15 * random.nextGaussian()))
                .toArray();
        double size = Math.exp(random.nextDouble(4, 7.5));
        Prospect next = Given.drawsIn(
                unit, random.doubles(12).map(u -> unit * size * (0.6 + u)).toArray());
        Evidence plain = Given.withChanceLow(Given.evidence(next, catches, index), random.nextDouble());
        return Given.expecting(
                new Evidence(
                        plain.status(),
                        next,
                        plain.trends(),
                        plain.catches(),
                        Recent.of(plain.catches(), seasons, 1, whole)
                                .orElseThrow()
                                .after(Baseline.ofAdvice(unit * level * sometimes(random, 0.2, 2), seasons)
                                        .withQuota(unit * level * sometimes(random, 0.4, 3), false)),
                        random.nextDouble(0.5, 0.95),
                        new ChangeLimits(sometimes(random, 0, 0.5), sometimes(random, 0, 0.6))),
                unit * level * sometimes(random, 0.2, 4));
    }

    private static Stream<Evidence> stocks() {
        return IntStream.range(0, STOCKS).mapToObj(seed -> stock(seed, 1, seed % 3 == 0));
    }

    private static Evidence limited(Evidence one, double rise, double cut) {
        return one.with(one.caution(), new ChangeLimits(rise, cut));
    }

    /** The last quota or, without one, the last advice under ICES's two ratio rules and the recent catch under any other. */
    private static double lastAmount(Evidence stock, String rule) {
        Baseline known = stock.recent().baseline();
        double advice = List.of("rb", "rfb").contains(rule) ? known.lastAdvice() : Double.NaN;
        return DoubleStream.of(known.lastQuota(), advice, stock.recent().mean())
                .filter(Double::isFinite)
                .findFirst()
                .orElseThrow();
    }

    @Test
    void theRandomStocksMeetEveryConstraint() {
        Set<Reason> met = policies()
                .map(policy -> policy.getPayload().apply(1).then(List.of(HerdPolicies.law(0.5, 900))))
                .flatMap(policy -> stocks().flatMap(stock -> policy.decide(stock).adjustments().stream()))
                .map(Adjustment::reason)
                .collect(Collectors.toSet());
        assertThat(met).containsAll(EnumSet.range(Reason.EFFORT_CUT, Reason.ROUNDING));
    }

    @ParameterizedTest
    @MethodSource("policies")
    void theAdjustmentsLeadFromTheProposalToTheQuotaInOrderAndWithoutAGap(DoubleFunction<Policy> policy) {
        stocks().forEach(stock -> {
            Decision decision = policy.apply(1).decide(stock);
            double amount = decision.proposal().amount();
            for (Adjustment step : decision.adjustments()) {
                assertThat(step.before()).isEqualTo(amount).isNotEqualTo(step.after());
                if (step.reason() == Reason.ROUNDING) {
                    assertThat(step.after())
                            .isCloseTo(
                                    amount,
                                    within(0.01 * amount + (stock.recent().whole() ? 1 : 0)));
                }
                amount = step.after();
            }
            assertThat(decision.amount()).isEqualTo(amount).isFinite().isNotNegative();
            assertThat(decision.adjustments().stream().map(Adjustment::reason).toList())
                    .isSorted()
                    .doesNotHaveDuplicates();
        });
    }

    /** The caps lie close round the quota, where rounding could undo their order. */
    @ParameterizedTest
    @MethodSource("policies")
    void aTighterCapNeverRaisesTheQuotaAndALegalOneIsNeverExceeded(DoubleFunction<Policy> policy) {
        stocks().forEach(stock -> {
            double free = policy.apply(1).decide(stock).amount();
            double looser = free;
            for (double share : new double[] {1.02, 1.004, 1.0003, 1, 0.9996, 0.99, 0.5, 0}) {
                double quota = policy.apply(1)
                        .then(List.of(HerdPolicies.law(share, free)))
                        .decide(stock)
                        .amount();
                assertThat(quota).isLessThanOrEqualTo(looser).isLessThanOrEqualTo(share * free * (1 + 1e-12));
                looser = quota;
            }
        });
    }

    @ParameterizedTest
    @MethodSource("policies")
    void aTighterLimitOnARiseNeverRaisesTheQuota(DoubleFunction<Policy> policy) {
        stocks().forEach(stock -> assertThat(DoubleStream.of(0, 0.003, 0.01, 0.1, 0.5, 5)
                        .map(rise -> policy.apply(1)
                                .decide(limited(stock, rise, stock.limits().cut()))
                                .amount())
                        .toArray())
                .isSorted());
    }

    @ParameterizedTest
    @MethodSource("policies")
    void theUsersLimitsNeverLetTheQuotaPastTheLimitOnARiseAndThatOnACutNeverRaisesItAboveTheLast(
            DoubleFunction<Policy> policy) {
        stocks().forEach(stock -> {
            Decision decision = policy.apply(1).decide(limited(stock, 0.1, 0.05));
            double last = lastAmount(stock, decision.proposal().rule());
            assertThat(decision.amount()).isLessThanOrEqualTo(1.1 * last * (1 + 1e-12));
            assertThat(policy.apply(1).decide(stock).adjustments())
                    .filteredOn(step -> step.reason() == Reason.CUT)
                    .allMatch(step -> step.after() <= last * (1 + 1e-11));
        });
    }

    /** The page disables the caution when a rule declares that it has no effect, so that declaration must be true. */
    @ParameterizedTest
    @MethodSource("policies")
    void theCautionChangesTheCatchOfARuleOnlyIfTheRuleSaysSo(DoubleFunction<Policy> policy) {
        HarvestRule rule = policy.apply(1).rule();
        Map<Boolean, List<Boolean>> changed = stocks().collect(Collectors.partitioningBy(
                stock -> rule.caution(stock) == HarvestRule.Caution.ACTS,
                Collectors.mapping(
                        stock -> rule.propose(stock.with(0.5, stock.limits())).amount()
                                != rule.propose(stock.with(Evidence.MOST_CAUTION, stock.limits()))
                                        .amount(),
                        Collectors.toList())));
        assertThat(changed.get(false)).doesNotContain(true);
        assertThat(changed.get(true).isEmpty() || changed.get(true).contains(true))
                .isTrue();
    }

    /** Significant digits fall in the same places only if the unit changes by a power of ten, so any other unit is compared before rounding. */
    @ParameterizedTest
    @MethodSource("policies")
    void aChangeOfUnitChangesNothingElse(DoubleFunction<Policy> policy) {
        for (int seed = 0; seed < STOCKS; seed++) {
            Decision plain = policy.apply(1).decide(stock(seed, 1, false));
            assertThat(policy.apply(1000).decide(stock(seed, 1000, false)).amount())
                    .isCloseTo(1000 * plain.amount(), within(1e-6 * plain.amount()));
            Decision inPounds = policy.apply(2.2046).decide(stock(seed, 2.2046, false));
            assertThat(beforeRounding(inPounds).map(Adjustment::reason).toList())
                    .isEqualTo(beforeRounding(plain).map(Adjustment::reason).toList());
            assertThat(beforeRounding(inPounds)
                            .mapToDouble(step -> step.after() / 2.2046)
                            .toArray())
                    .containsExactly(
                            beforeRounding(plain).mapToDouble(Adjustment::after).toArray(), within(1e-4));
        }
    }

    private static Stream<Adjustment> beforeRounding(Decision decision) {
        return decision.adjustments().stream().filter(step -> step.reason() != Reason.ROUNDING);
    }
}
