/** Bytes to cells of text, for each kind of file. Internal. */
package harvestfit.data.source;
