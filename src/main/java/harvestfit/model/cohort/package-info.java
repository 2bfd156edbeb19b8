/** Stock-recruit curves that come from following a cohort through its life stages. Internal. */
package harvestfit.model.cohort;
