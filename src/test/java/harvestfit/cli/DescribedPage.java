package harvestfit.cli;

import java.util.List;

/**
 * A page of the manual that was made from the code and a file of {@link Descriptions}.
 *
 * @param faults each place where the descriptions and the code disagree
 */
record DescribedPage(String markdown, List<String> faults) {}
