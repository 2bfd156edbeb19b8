/** Readies one stock and fits it. Internal. */
package harvestfit.assessment.stock;
