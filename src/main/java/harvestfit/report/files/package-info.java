/** Pages, JSON and CSV written to disk, and stored results read back. Internal. */
package harvestfit.report.files;
