package harvestfit.advice.rule;

import harvestfit.advice.Constraint;
import harvestfit.advice.Policy;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All the ways in which one stock's quota can be set.
 *
 * @param usual that which is taken unless the user names a rule
 * @param namedUsual the usual rule, where it is also a named one and so takes values
 * @param caps the biological caps and then the legal ones. They are applied after every rule
 */
public record Policies(Policy usual, @Nullable NamedRule namedUsual, List<NamedRule> named, List<Constraint> caps) {
    public Policies(Policy usual, List<NamedRule> named, List<Constraint> caps) {
        this(usual, null, named, caps);
    }

    /** The same choice of named rules and the same caps, with another default. */
    public Policies withUsual(Policy other) {
        return new Policies(other, named, caps);
    }
}
