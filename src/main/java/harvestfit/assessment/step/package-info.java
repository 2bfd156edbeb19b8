/** The steps of an assessment. Each takes values and returns one. Internal. */
package harvestfit.assessment.step;
