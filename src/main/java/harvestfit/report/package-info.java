/** A result to HTML, JSON, CSV and terminal text. It estimates nothing, so a stored result draws the same. Internal. */
package harvestfit.report;
