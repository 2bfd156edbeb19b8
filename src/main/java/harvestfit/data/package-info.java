/** Series of checked numbers, and how numbers, seasons and names are read and written. Internal. */
package harvestfit.data;
