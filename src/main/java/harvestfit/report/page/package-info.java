/** Sentences, charts and tables laid out for a browser or a terminal. Internal. */
package harvestfit.report.page;
