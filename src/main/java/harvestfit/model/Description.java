package harvestfit.model;

import java.util.List;

/** A model in words and formulas, as the report prints it. */
public record Description(String title, List<String> equations, List<String> assumptions) {}
