package harvestfit.advice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProposalTest {
    private static final Evidence EVIDENCE = Given.evidence(Given.draws(1e6), Given.level(9, 1742), Given.level(9, 1));

    private static Proposal.Allowed allowed(Evidence evidence, double amount, double cap) {
        return Proposal.of(
                        Quota.Kind.MODEL_AND_INDEX,
                        amount,
                        evidence.limits().from(evidence.recent(), List.of()),
                        List.of(new Cap(Quota.Limit.FLOOR, cap)),
                        Workings.of())
                .allowed(evidence);
    }

    @ParameterizedTest
    @CsvSource({
        "1746.9, NaN, 1740, NONE",
        "900, NaN, 1219.4, CUT",
        "1219.9, NaN, 1220, NONE",
        "5000, NaN, 2090.4, RISE",
        "900, 1000, 1000, FLOOR"
    })
    void theLimitsComeFirstThenTheCapsAndRoundingPassesNeither(
            double amount, double cap, double quota, Quota.Limit limit) {
        assertThat(allowed(Given.with(EVIDENCE, 1742, new ChangeLimits(0.2, 0.3)), amount, cap))
                .isEqualTo(new Proposal.Allowed(quota, limit));
    }

    @Test
    void aLargerProposalNeverGivesLessAndNoCapIsPassed() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 300; trial++) {
            Evidence evidence = Given.with(
                    EVIDENCE, random.nextDouble(500, 2500), new ChangeLimits(random.nextDouble(), random.nextDouble()));
            double cap = random.nextDouble(4000);
            double[] quotas = random.doubles(20, 0, 5000)
                    .sorted()
                    .map(amount -> allowed(evidence, amount, cap).amount())
                    .toArray();
            assertThat(quotas).isSorted();
            assertThat(quotas[19]).isLessThanOrEqualTo(cap);
        }
    }
}
