package harvestfit.formula;

/** The arithmetic operators and the functions that a formula can use. */
public enum Operator {
    ADD("+", Binding.SUM),
    SUBTRACT("-", Binding.SUM),
    MULTIPLY("*", Binding.PRODUCT),
    DIVIDE("/", Binding.PRODUCT),
    NEGATE("-", Binding.SIGN),
    POWER("^", Binding.POWER),
    EXP("exp", Binding.ATOM),
    LOG("log", Binding.ATOM),
    SQRT("sqrt", Binding.ATOM),
    ABS("abs", Binding.ATOM),
    MIN("min", Binding.ATOM),
    MAX("max", Binding.ATOM);

    /** The precedence of an operator, from the lowest to the highest. */
    public enum Binding {
        SUM,
        PRODUCT,
        SIGN,
        POWER,
        ATOM;

        public boolean isLooserThan(Binding other) {
            return compareTo(other) < 0;
        }
    }

    private final String symbol;
    private final Binding binding;

    Operator(String symbol, Binding binding) {
        this.symbol = symbol;
        this.binding = binding;
    }

    public String symbol() {
        return symbol;
    }

    public Binding binding() {
        return binding;
    }

    /** Whether it is written as a name with its arguments in brackets. */
    public boolean isFunction() {
        return binding == Binding.ATOM;
    }

    public boolean takesOneOperand() {
        return switch (this) {
            case NEGATE, EXP, LOG, SQRT, ABS -> true;
            default -> false;
        };
    }

    /** An operator that takes one operand ignores the second. */
    public double apply(double first, double second) {
        return switch (this) {
            case ADD -> first + second;
            case SUBTRACT -> first - second;
            case MULTIPLY -> first * second;
            case DIVIDE -> first / second;
            case NEGATE -> -first;
            case POWER -> Math.pow(first, second);
            case EXP -> Math.exp(first);
            case LOG -> Math.log(first);
            case SQRT -> Math.sqrt(first);
            case ABS -> Math.abs(first);
            case MIN -> Math.min(first, second);
            case MAX -> Math.max(first, second);
        };
    }
}
