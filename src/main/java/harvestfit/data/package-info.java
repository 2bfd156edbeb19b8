/** Files to a checked, immutable {@link harvestfit.data.Series}. Internal. */
package harvestfit.data;
