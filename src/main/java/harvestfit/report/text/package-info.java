/** A result in sentences. It decides nothing. Internal. */
package harvestfit.report.text;
