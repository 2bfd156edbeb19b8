package harvestfit.result;

import harvestfit.data.Inline;

/**
 * What a report needs to know of the family of models behind a result.
 *
 * @param family its name. The message files may have a sentence of its own, under the key {@code KEY@NAME}
 * @param game whether its stocks are hunted, and not fished
 * @param modelErrorShrinks whether the error that is added for the model being wrong shrinks as the data become more informative
 */
public record FamilyKind(String family, boolean game, boolean modelErrorShrinks) implements Inline {}
