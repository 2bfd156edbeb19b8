package harvestfit.family.harvest;

import harvestfit.data.Role;
import harvestfit.model.Domain;
import harvestfit.model.Parameter;
import harvestfit.text.Text;

/**
 * The parameters of the harvest model that have no unit, and so are the same for any data. They are made for each model, because
 * their meanings are in the language of the run.
 */
final class UnscaledParameters {
    private UnscaledParameters() {}

    static Parameter growth() {
        return Parameter.of("a", Text.of("meaning.growth-factor"), Domain.POSITIVE, 1)
                .within(1, 50)
                .shapingAdvice();
    }

    static Parameter power(HarvestForm.Taking taking) {
        if (taking == HarvestForm.Taking.FALLING_SHARE) {
            return Parameter.of("s", Text.of("meaning.changing-share"), Domain.ANY, 1);
        }
        return Parameter.of("s", Text.of("meaning.rising-share"), Domain.POSITIVE, 1)
                .within(0.3, 3)
                .heldIfShortAt(1);
    }

    static Parameter share() {
        return Parameter.of("h", Text.of("meaning.share-taken"), Domain.SHARE, 1)
                .within(0.001, 0.999)
                .shapingAdvice();
    }

    static Parameter reach() {
        return Parameter.of("rho", Text.of("meaning.reach"), Domain.SHARE, 1)
                .within(0.001, 1)
                .heldAt(1);
    }

    static Parameter survival() {
        return Parameter.of("survival", Text.of("meaning.survival"), Domain.SHARE, 1)
                .heldAt(0);
    }

    static Parameter inertia() {
        return Parameter.of("inertia", Text.of("meaning.inertia"), Domain.CORRELATION, 1)
                .within(-0.9, 0.9);
    }

    /** @param observed the catch, or the count of a stock that is not hunted */
    static Parameter process(Role observed) {
        return Parameter.of("process", Text.of("meaning.process-share", observed), Domain.SHARE, 1)
                .within(0.01, 0.99)
                .heldIfShortAt(0.5);
    }

    static Parameter drift() {
        return Parameter.of("drift", Text.of("meaning.drift"), Domain.NON_NEGATIVE, 0.2)
                .within(0, 20);
    }
}
