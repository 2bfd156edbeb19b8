/** One straight path from a stock to its advice, for each thing that the advice can rest on. Internal. */
package harvestfit.assessment.adviser;
