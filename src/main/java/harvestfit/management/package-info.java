/** Sustainable yield, harvest strategies and their risks, for any population map. Internal. */
package harvestfit.management;
