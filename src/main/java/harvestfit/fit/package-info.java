/** Least squares, the filter, multi-start, intervals and diagnostics, for any model. Internal. */
package harvestfit.fit;
