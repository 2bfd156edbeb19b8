/** Recruits from spawners. Internal. */
package harvestfit.model.recruit;
