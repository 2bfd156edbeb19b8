/** Spawners and their recruits: curves, staged cohorts, runs by age and the escapement goal. */
package harvestfit.family.recruit;
